"""Notebooks run from top to bottom in JupyterLab: one in Ukrainian, or with `--every-notebook` all, in both."""

import re
from contextlib import contextmanager
from urllib.parse import unquote, urljoin

import pytest
from playwright.sync_api import expect

from rclab.teaching.editions import notebook_names
from tests.browser.driving import lab, new_page, open_notebook, run_all, wait_until

ON_A_BUTTON = "cases/03-sheave-supports.ipynb"
# JupyterLab otherwise renders only the cells in view.
WHOLE_NOTEBOOK = '{"windowingMode": "none"}'
# The stored prompts already count up to the last cell.
FORGET_PROMPTS = "document.querySelectorAll('.jp-InputPrompt').forEach((each) => each.replaceChildren())"
TEXT_OUTSIDE_MATHS = """notebook => {
    const copy = notebook.cloneNode(true);
    copy.querySelectorAll("mjx-container, code, pre, .jp-InputArea-editor, style").forEach((each) => each.remove());
    return copy.textContent;
}"""


@contextmanager
def workbook(folder, lang):
    settings = folder / ".settings" / "@jupyterlab" / "notebook-extension"
    settings.mkdir(parents=True)
    (settings / "tracker.jupyterlab-settings").write_text(WHOLE_NOTEBOOK)
    with lab(folder, "--lang", lang, env={"JUPYTERLAB_SETTINGS_DIR": str(folder / ".settings")}) as server:
        yield server


@contextmanager
def run_through(browser, server, name):
    page = new_page(browser)
    open_notebook(page, server, name)
    if cells := page.locator(".jp-CodeCell").count():
        page.evaluate(FORGET_PROMPTS)
        run_all(page)
        expect(page.locator(".jp-CodeCell .jp-InputPrompt").last).to_have_text(f"[{cells}]:")
    yield page
    sessions = f"{server.url}api/sessions"
    for session in page.request.get(f"{sessions}?token=test-token").json():
        page.request.delete(f"{sessions}/{session['id']}?token=test-token")
    page.context.close()


def assert_clean(page, folder, name):
    expect(
        page.locator('.jp-RenderedText[data-mime-type$="stderr"], mjx-merror, .jupyter-widgets-error-widget')
    ).to_have_count(0)
    expect(page.get_by_text(re.compile("Loading widget|Error displaying widget"))).to_have_count(0)
    wait_until(lambda: not re.search(r"\$|\\[a-z]{3}", page.locator(".jp-Notebook").evaluate(TEXT_OUTSIDE_MATHS)))
    for link in page.locator(".jp-Notebook .jp-RenderedMarkdown a:not(.jp-InternalAnchorLink)").all():
        address = unquote(link.get_attribute("href"))
        target = re.sub(r".*/files/|[?#].*", "", address) if "/files/" in address else urljoin(name, address)
        assert (folder / target).exists(), (name, address)


@pytest.fixture(scope="module")
def sheaves(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("практикум")
    with workbook(folder, "uk") as server, run_through(browser, server, ON_A_BUTTON) as page:
        yield page, folder


def test_a_ukrainian_notebook_runs_clean_in_a_ukrainian_jupyterlab(sheaves):
    page, folder = sheaves
    assert_clean(page, folder, ON_A_BUTTON)
    expect(page.locator(".lm-MenuBar-item").first).to_have_text("Файл")


def test_a_slow_calculator_waits_for_its_button_and_never_shows_an_outdated_result(sheaves):
    calculator = sheaves[0].locator('[data-calculation="web-plane-stress"]')
    results, summary = calculator.locator(".rc-summary [data-result]"), calculator.locator(".rc-summary")
    before = results.all_inner_texts()
    seen = calculator.evaluate(
        """root => {
            const summary = root.querySelector(".rc-summary");
            const slider = root.querySelector("[type=range]");
            const move = () => { slider.stepUp(); slider.dispatchEvent(new Event("input")); };
            move();
            root.querySelector(".rc-primary").click();
            const whileWorking = [summary.textContent, root.querySelector("progress").hidden];
            move();
            return whileWorking;
        }"""
    )
    assert seen == ["Триває розрахунок…", False]
    expect(calculator.locator("progress")).to_be_hidden()
    expect(summary).to_contain_text("Дані змінилися")
    calculator.locator(".rc-primary").click()
    expect(results).to_have_count(len(before))
    assert before and results.all_inner_texts() != before


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_every_notebook_runs_clean(lang, browser, tmp_path, request):
    if not request.config.getoption("--every-notebook"):
        pytest.skip("takes minutes; ask for it with --every-notebook")
    with workbook(tmp_path, lang) as server:
        for name in notebook_names():
            with run_through(browser, server, name) as page:
                assert_clean(page, tmp_path, name)
