"""The page in headless Chromium, served by `hornc serve` on the loopback address."""

import os
import shutil
import subprocess
import sys

import pytest

from support import LATIN, write_grammar

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
if CHROMIUM is None:
    pytest.skip("Chromium is not on PATH", allow_module_level=True)
pytest.importorskip("waitress", reason="the web extra is not installed")
playwright = pytest.importorskip(
    "playwright.sync_api", reason="Playwright, in the dev extra, is not installed"
)
expect = playwright.expect
expect.set_options(timeout=30_000)

INFIXING = f"""{LATIN}lexicon verbs {{ sulat "write" }}
slot voice {{ <um> "AV" / __ u }}
word verb = voice verbs
"""
PHONE = {"width": 360, "height": 740}


@pytest.fixture(scope="module")
def draft(tmp_path_factory, make_grammar):
    return make_grammar(tmp_path_factory.mktemp("web") / "draft")


@pytest.fixture(scope="module")
def address(grammar, draft):
    infixing = write_grammar(draft.parent / "infixing", INFIXING)
    command = [sys.executable, "-m", "hornc", "serve", grammar, draft, infixing, "--port", "0"]
    environment = os.environ | {"HORNC_CACHE_DIR": str(draft.parent / "cache")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            url = server.stdout.readline().strip()
            assert url.startswith("http://127.0.0.1:")
            yield url
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(
            executable_path=CHROMIUM, args=["--disable-gpu", "--disable-quic", only_loopback]
        )
        yield browser
        browser.close()


@pytest.fixture
def page(browser, address):
    """Fails the test if a script fails, or if the page asks any other server for anything."""
    page, faults = browser.new_page(base_url=address), []
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
    yield page
    page.close()
    assert not faults


def test_reading_a_romanised_text(page):
    page.goto("/")
    page.get_by_label("Paste or type a text").fill("bet maseberet sa")
    page.get_by_role("button", name="ማሰበረት break she · negative").click()
    expect(page.locator(".morphs li")).to_have_text(["ማNEG", "ሰበርbreak", "et3SF"])
    expect(page.locator(".said dd")).to_have_text("masäbärät")
    expect(page.locator(".features dd")).to_have_text(["she", "past", "negative"])
    expect(page.locator(".facts")).to_be_hidden()
    page.get_by_text("Root and other notations").click()
    expect(page.locator(".facts dd")).to_contain_text(["ma-seb_er-et", "sbr", "1e2_e3", "masəbːərət"])
    page.reload()
    expect(page.get_by_label("Paste or type a text")).to_have_value("bet maseberet sa")
    page.locator("#readings").get_by_role("link", name="Explain").click()
    expect(page.locator(".steps .name")).to_contain_text(["elide"])
    page.go_back()
    page.get_by_role("button", name="ሳ unknown").click()
    page.get_by_role("link", name="Why not?").click()
    expect(page.locator("#trace h2")).to_have_text("ሳ: no reading")


def test_the_words_of_a_unit_are_joined(page):
    page.goto("/")
    page.get_by_label("Paste or type a text").fill("ሰም በታት ሰበረት ረበ")
    expect(page.locator(".unit > .word .sense")).to_have_text(["hive", "break"])
    page.get_by_role("button", name="ሰበረት ረበ break past perfect · she").click()
    expect(page.locator("#readings h2")).to_have_text("ሰበረት ረበ")
    expect(page.locator(".morphs li")).to_have_text(["ሰበርbreak", "et3SF", "", "ረበ?"])
    page.get_by_role("button", name="ሰም household wax").click()
    expect(page.locator("#readings h2")).to_have_text("ሰም")


def test_conjugating(page):
    page.goto("/#view=conjugate")
    page.get_by_role("searchbox").fill("brea")
    expect(page.locator(".lexemes li")).to_have_count(1)
    page.get_by_role("link", name="ሰበረ").click()
    expect(page.locator("thead th")).to_have_text(["subject", "past", "present"])
    page.get_by_label("negative").check()
    expect(page.locator("td .native").first).to_have_text("ማሰበረ")
    expect(page.get_by_role("checkbox", name="rel")).to_be_disabled()
    expect(page.get_by_label("negative")).to_be_focused()
    page.get_by_role("combobox", name="rows").select_option("tense")
    expect(page.locator("thead th")).to_have_text(["tense", "he", "she", "they"])
    page.reload()
    page.get_by_role("link", name="ማሰብራ").click()
    expect(page.locator("#trace h2.good")).to_contain_text("ማሰብራ")
    page.go_back()
    page.get_by_role("button", name="Reset").click()
    expect(page.locator("td .native").first).to_have_text("ሰበረ")


def test_by_keyboard_alone(page):
    page.goto("/#text=በት ሰበራ")
    expect(page.locator(".word")).to_have_count(2)
    expect(page.locator("#read .letters summary")).to_be_visible()
    page.get_by_label("Paste or type a text").focus()
    for key in ("Tab", "Tab", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.locator(".features dd").first).to_have_text("they")
    for key in ("Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".marked .native")).to_have_text("ሰበራ")
    page.get_by_role("searchbox").focus()
    page.keyboard.type("house")
    page.keyboard.press("Enter")
    expect(page.locator("#paradigm h2")).to_contain_text("በት")


def test_the_table_of_a_word_holds_it(page):
    page.goto("/#text=ማሰብራ")
    page.get_by_role("link", name="All its forms").click()
    expect(page.locator(".marked a")).to_have_text("ማሰብራmasäbra")
    expect(page.get_by_label("negative")).to_be_checked()
    page.get_by_role("combobox", name="pronunciation").select_option("ipa")
    expect(page.locator(".marked small")).to_have_text("masəbra")
    page.get_by_label("negative").uncheck()
    expect(page.locator("td .native").first).to_have_text("ሰበረ")
    expect(page.locator(".marked")).to_have_count(0)


def test_the_reading_chosen_in_context_comes_first(page):
    (token,) = page.request.get("/api/tiny/text?text=በር").json()["tokens"]
    first, second = page.request.get("/api/tiny/word?word=በር").json()["analyses"][:2]
    page.route("**/text", lambda route: route.fulfill(json={"tokens": [token | {"reading": 1}]}))
    page.goto("/#text=በር")
    expect(page.locator(".reading .gloss")).to_contain_text([second["gloss"], first["gloss"]])


def test_choosing_what_was_meant(page):
    page.goto("/#at=2&text=😀 በት Bet ሰበረት")
    page.locator(".offers").get_by_role("link", name="በት house").click()
    expect(page.get_by_label("Paste or type a text")).to_have_value("😀 በት በት ሰበረት")


def test_why_not_leads_with_the_correction(page):
    page.set_viewport_size(PHONE)
    page.route("**/trace", lambda route: None)  # It never answers.
    with page.expect_request("**/trace"):
        page.goto("/#view=explain&word=ሰበራት")
    expect(page.locator("#corrections a")).to_contain_text(["ሰበረት break"])
    expect(page.locator("#trace h2")).to_have_count(0)
    page.unroute("**/trace")
    page.reload()
    expect(page.locator(".miss h3").first).to_be_visible()
    expect(page.locator(".source").first).to_be_hidden()
    page.get_by_label("Show the grammar’s lines").check()
    expect(page.locator(".source").first).to_be_visible()


def test_a_note_is_said_once(page):
    notes = [{"text": "listed here", "line": {"file": name, "number": 0, "text": ""}} for name in "aab"]
    misses = [{"message": message, "notes": notes, "account": None} for message in "xy"]
    answer = {"succeeded": False, "summary": "none", "accounts": [], "misses": misses}
    page.route("**/trace", lambda route: route.fulfill(json=answer))
    page.goto("/#view=explain&word=ሳ")
    expect(page.locator(".note")).to_have_text(["listed here"])
    expect(page.locator(".source")).to_have_text(["a", "b"])
    expect(page.locator(".miss h3:visible")).to_have_text(["x"])
    page.get_by_text("Less likely causes (1)").click()
    expect(page.locator(".miss h3:visible")).to_have_text(["x", "y"])


def test_copying_a_guess_as_a_spec(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/#text=ተረመ")
    expect(page.locator(".badge").first).to_have_text("guess")
    page.locator(".spec summary").first.click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_text("Copied.")).to_be_visible()
    assert '{accept: ["ተረመ"]}' in page.evaluate("navigator.clipboard.readText()")


def test_only_bundled_data_is_called_unreviewed(page):
    page.goto("/#text=በት")
    expect(page.locator(".morphs")).to_be_visible()
    expect(page.get_by_text("No native speaker")).to_be_hidden()
    listed = {"languages": [{"id": "tiny", "name": "Tiny", "watched": False, "bundled": True}]}
    page.route("**/languages", lambda route: route.fulfill(json=listed))
    page.reload()
    expect(page.get_by_text("No native speaker")).to_be_visible()


def test_picking_letters_from_the_chart(page):
    page.goto("/")
    page.locator("#read .letters summary").click()
    for name in ("በ be", "ት t"):
        page.get_by_role("button", name=name, exact=True).click()
    expect(page.locator(".reading > summary")).to_contain_text("house")


def test_on_a_phone(page):
    page.set_viewport_size(PHONE)
    page.goto("/#text=" + "ሰበረት " * 80)
    page.locator(".word").first.click()
    expect(page.locator(".morphs")).to_be_in_viewport()
    page.get_by_role("button", name="Close").click()
    expect(page.locator(".morphs")).to_have_count(0)
    for view, shown in (("view=conjugate&lexeme=sbr", ".forms"), ("view=explain&word=ሰበረት", ".stage")):
        page.goto(f"/#{view}")
        expect(page.locator(shown).first).to_be_visible()
        assert page.locator("html").bounding_box()["width"] == PHONE["width"]
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_text_stays_text(page):
    page.goto("/#view=conjugate&query=ber")
    expect(page.locator("#lexemes")).to_contain_text("<img src=x>")
    page.goto("/#view=explain&word=<img src=x>")
    expect(page.locator("#trace h2.bad")).to_contain_text("<")
    page.goto("/#view=conjugate&lexeme=sbr&rows=<img src=x>")
    expect(page.get_by_role("alert")).to_contain_text("no feature '<img src=x>'")
    expect(page.locator("img")).to_have_count(0)


def test_an_infix_is_shown_as_listed(page):
    page.goto("/#lang=infixing&view=read&text=sumulat")
    expect(page.locator(".morphs li")).to_have_text(["<um>AV", "sumulatwrite"])


def test_saving_the_grammar(page, draft):
    main, status = draft / "main.horn", page.get_by_role("status")
    text = main.read_text(encoding="utf-8")
    page.goto("/#lang=draft&view=conjugate&lexeme=sbr")
    expect(status).to_contain_text("2 passed, 0 failed")
    main.write_text(text.replace("eet ", "eez ", 1), encoding="utf-8")
    expect(status).to_contain_text("main.horn:")
    expect(status).to_contain_text("The page shows the last version")
    main.write_text(text.replace("eet ", "at ", 1), encoding="utf-8")
    expect(status).to_contain_text("1 passed, 1 failed")
    expect(page.locator("td .native").nth(2)).to_have_text("ሰበራት")
    page.get_by_role("link", name="Why?").click()
    expect(page.locator("#trace h2")).to_contain_text("ሰበረት was expected")
