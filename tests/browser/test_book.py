"""The static book, read from disk on a phone."""

import re

import pytest

from rclab.cli import main
from rclab.teaching.editions import notebook_names
from tests.browser.driving import new_page


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("книга")
    assert main(["export", "-o", str(folder), "--lang", "uk"]) == 0
    return folder


def test_every_page_has_its_maths_set_and_its_links_and_figures_in_place(book):
    pages = list(book.rglob("*.html"))
    assert len(pages) == len(notebook_names())
    for page in pages:
        text = re.sub(r"<pre.*?</pre>", "", page.read_text("utf-8"), flags=re.S)
        assert not re.search(r"\$|\\[a-z]{3}", text), page.name
        for target in re.findall(r'(?:href|src)="(?!data:|#)([^"#]+)', text):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_values_of_a_data_table_are_in_view_on_a_phone(book, browser):
    page = new_page(browser, 390, 800)
    page.goto((book / "concrete" / "04a-hall-frame.html").as_uri())
    tables = page.locator("table", has=page.get_by_role("columnheader", name="Величина", exact=True))
    hidden = tables.evaluate_all("tables => tables.map((each) => each.scrollWidth - each.clientWidth)")
    assert hidden and max(hidden) == 0


def test_it_fits_a_phone(book, browser):
    page = new_page(browser, 390, 800)
    page.goto((book / "index.html").as_uri())
    page.get_by_role("link", name="Осідання").first.click()
    assert page.locator("math").count() > 50
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.locator("img").first.evaluate("image => image.decode().then(() => image.naturalWidth)") > 500
