"""The exercise pages against real Voila. Variant 7 of settlement is 970 kN on 1.8 × 2.7 m at 1.9 m."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import rclab
from rclab.sheet import format_number
from tests.browser.driving import new_page, serve, wait_until

ADDRESS = "?exercise=settlement&variant=7"
FORMATS = Path(__file__).parents[1] / "fixtures" / "formats"
SOLUTION = rclab.solve("settlement", variant=7)


@pytest.fixture(scope="module")
def server():
    with serve("--students", 2) as started:
        yield started


@pytest.fixture
def visit(browser):
    pages = []

    def opened(url, prepare=lambda page: None, **size):
        pages.append(new_page(browser, **size))
        prepare(pages[-1])
        pages[-1].goto(url)
        pages[-1].locator(".rc-exercise h1").wait_for()
        return pages[-1]

    yield opened
    for page in pages:
        page.context.close()


def box(page, name):
    return page.locator(f'[name="{name}"]')


def verdict(page, name):
    return page.locator(f'[data-question="{name}"] .rc-verdict')


def test_a_slip_is_diagnosed_and_followed_with_no_leak_and_no_outside_request(server, visit):
    requests, received = [], []

    def listen(page):
        page.on("request", lambda request: requests.append(request.url))
        page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: received.append(str(frame))))

    page = visit(server.url + ADDRESS, listen)
    for name, typed in {
        "mean_pressure": "199,6",
        "at_width.stress_factor": "0.43",
        "at_width.load_stress": "85,8 кПа",
        "settlement": "<img src=x>",
    }.items():
        box(page, name).fill(typed)
    page.keyboard.press("Enter")
    expect(verdict(page, "mean_pressure")).to_contain_text("the weight of the footing and its backfill left out")
    expect(verdict(page, "at_width.load_stress")).to_contain_text("The first slip is in question 1")
    expect(verdict(page, "settlement")).to_contain_text("“<img src=x>” is not a number")
    hint = page.locator('[data-question="at_width.excavation_stress"] button')
    for stage in (1, 2, 3):
        hint.click()
        expect(hint).to_have_text(f"Hint {stage}/3")
    expect(page.locator('[data-fold="solution"]')).to_have_count(0)

    # Clock times and the outlines of icons are digits too.
    everything = re.sub(r'T[0-9:.]+Z| d="[^"]*"', "", page.content() + "".join(received))
    assert "199,6" not in page.url and "Mean pressure" in "".join(received)
    for name in ("mean_pressure", "base_self_weight_stress", "at_width.load_stress", "settlement"):
        assert format_number(SOLUTION[name]) not in everything and str(SOLUTION[name])[:7] not in everything
    page.locator('[data-fold="example"] > summary').click()
    expect(page.locator('[data-fold="example"]')).to_contain_text("0.9557")
    assert [url for url in requests if not url.startswith((server.url, "data:", "blob:"))] == []


def test_answers_survive_a_reload_travel_in_a_file_and_stay_private(server, visit, tmp_path):
    first, second = visit(server.url + ADDRESS), visit(server.url + ADDRESS)
    box(first, "mean_pressure").fill("237,6")
    box(first, "student").fill("Студент 01")
    first.reload()
    expect(verdict(first, "mean_pressure")).to_contain_text("correct")
    expect(box(second, "mean_pressure")).to_have_value("")

    with first.expect_download() as download:
        first.get_by_role("button", name="Download my answers").click()
    download.value.save_as(tmp_path / "a.json")
    assert download.value.suggested_filename == "settlement-7-Студент 01.json"
    second.select_option("[name=variant]", "8")
    second.wait_for_url("**variant=8**")
    second.set_input_files("[type=file]", tmp_path / "a.json")
    expect(box(second, "mean_pressure")).to_have_value("237,6")
    expect(box(second, "variant")).to_have_value("7")

    for content, cause in ((b"{half", "damaged"), (b'{"format": 2}', "newer rclab")):
        second.set_input_files("[type=file]", {"name": "a.json", "mimeType": "text/plain", "buffer": content})
        expect(second.locator(".rc-banners")).to_contain_text(cause)
        expect(box(second, "mean_pressure")).to_have_value("237,6")
    with second.expect_download() as download:
        second.get_by_role("button", name="HTML").click()
    assert "Score: 1 of 11" in download.value.path().read_text("utf-8")

    second.on("dialog", lambda dialog: dialog.accept())
    second.get_by_role("button", name="Clear this browser").click()
    expect(box(second, "mean_pressure")).to_have_value("")
    assert second.evaluate("Object.keys(localStorage).filter(key => key.startsWith('rclab'))") == []


def test_ukrainian_on_a_phone_by_keyboard_with_answers_stored_in_format_1(server, visit):
    stored = (FORMATS / "browser-1.json").read_text("utf-8")
    script = f"for (const [key, value] of Object.entries({stored})) localStorage.setItem(key, JSON.stringify(value))"
    page = visit(server.url + "?lang=uk", lambda page: page.add_init_script(script), width=390, height=800)
    page.get_by_role("link", name="Осідання методом пошарового підсумовування").press("Enter")
    box(page, "variant").focus()
    page.keyboard.press("7")
    expect(verdict(page, "mean_pressure")).to_contain_text("правильно")
    for _press in range(40):
        if page.evaluate("document.activeElement.name") == "base_self_weight_stress":
            break
        page.keyboard.press("Tab")
    page.keyboard.type("1\n")
    expect(verdict(page, "base_self_weight_stress")).to_contain_text("неправильно")
    page.locator('[data-fold="tables"] > summary').press("Enter")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.url.endswith(f"{ADDRESS}&lang=uk")


def test_a_bad_link_gets_the_contents_and_a_reason(server, visit):
    expect(visit(server.url + "?exercise=setlement").locator(".rc-banners")).to_contain_text(
        "Did you mean “settlement”?"
    )


def test_a_visitor_gets_no_files_and_cannot_run_code(server, visit, tmp_path):
    page = visit(server.url + ADDRESS + "&template=classic")
    for path in (
        "index.ipynb",
        "variants/soil-sites.csv",
        "voila/files/index.ipynb",
        "voila/tree",
        "api/contents",
        "api/kernels",
        "voila/render/index.ipynb",
    ):
        assert page.request.get(server.url + path).status in (403, 404), path
    kernel = json.loads(page.locator("#jupyter-config-data").text_content())["kernelId"]
    header = {"msg_id": "1", "msg_type": "execute_request", "session": "s", "username": "", "version": "5.3"}
    content = {"code": f"open({str(tmp_path / 'ran')!r}, 'w')", "silent": False}
    message = {"header": header, "parent_header": {}, "metadata": {}, "content": content, "channel": "shell"}
    send = (
        "([url, text]) => new Promise(done => { const s = new WebSocket(url); s.onopen = () => done(s.send(text)); })"
    )
    page.evaluate(send, [f"ws://127.0.0.1:{server.port}/api/kernels/{kernel}/channels", json.dumps(message)])
    box(page, "mean_pressure").fill("1")
    page.keyboard.press("Enter")
    expect(verdict(page, "mean_pressure")).to_contain_text("wrong")
    assert not (tmp_path / "ran").exists()


def test_a_dead_kernel_and_a_dead_server_lose_nothing(visit):
    options = ["--students", 1, "--token", "class-token"]
    with serve(*options) as first:
        page = visit(f"{first.url}{ADDRESS}&token=class-token")
        box(page, "mean_pressure").fill("237,6")
        for kernel in first.kernels():
            kernel.kill()
        expect(page.get_by_text("The connection is lost")).to_be_visible()
        page.reload()
        expect(verdict(page, "mean_pressure")).to_contain_text("correct")
        box(page, "limit_settlement").fill("10")
        assert first.kernels() and first.stop() == []
    with page.expect_download() as download:
        page.get_by_role("button", name="Download my answers").click()
    assert json.loads(download.value.path().read_bytes())["answers"]["limit_settlement"] == "10"
    with serve(*options, "--solutions", port=first.port):
        page.reload()
        expect(verdict(page, "limit_settlement")).to_contain_text("correct")
        page.locator('[data-fold="solution"] > summary').click()
        expect(page.locator('.rc-calculator [data-result="settlement"]')).to_contain_text(
            format_number(SOLUTION["settlement"])
        )


def test_a_page_whose_widget_failed_to_load_reloads_itself(server, browser):
    page = new_page(browser)
    page.route("**/labextensions/**", lambda route: route.abort())
    page.goto(server.url + ADDRESS)
    expect(page.get_by_text("VBox(children=")).to_be_visible()
    page.unroute("**/labextensions/**")
    expect(box(page, "mean_pressure")).to_be_visible()
    page.context.close()


def test_a_token_is_required_and_a_full_class_is_told_so(browser):
    with serve("--students", 1, "--token", "class-token") as server:
        requests = new_page(browser).request
        assert "kernelId" not in requests.get(server.url).text()
        replies = [requests.get(f"{server.url}?token=class-token", timeout=120000) for _visitor in range(5)]
        assert [each.status for each in replies] == [200] * 4 + [503]
        assert "The class is full" in replies[-1].text() and "\033[" in server.log
        wait_until(lambda: len(server.kernels()) == 4)
