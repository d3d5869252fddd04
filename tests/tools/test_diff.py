"""`hornc diff`."""

import shutil
import subprocess

import pytest

from support import run

WIDER = ("{t d} -> {c j}", "{t d r} -> {c j y}")


def diff(*arguments):
    result = run("diff", *arguments, "--sample", 1200)
    assert result.status == 0, result.err
    return [" ".join(line.replace("\\", "/").split()) for line in result.out.splitlines() if line]


def test_moving_lines_and_adding_a_feature_change_no_form(shop):
    shop.write("new", ("class V", "// Sounds.\n\nclass V"), ("  neg\n", "  neg\n  formal\n"))
    assert diff("good", "new") == ["No differences among 54 words drawn from both grammars"]


def test_a_corpus_puts_the_commonest_cause_and_form_first(shop):
    shop.write("new", WIDER, ("flg\twant\n", "flg\twant\nlbs\twear\n"))
    (shop.root / "text.txt").write_text("tisebri lebese yilebs yilebs sebere tisebri yilebs")
    assert diff("good", "new", "-i", "text.txt") == [
        "new/verbs.tsv:6: the entry <lbs>: 2 gained",
        "gained yilebs <lbs> [tm=imf] 3 times",
        "gained lebese <lbs> [] 1 time",
        "new/main.horn:35: the rule palatalise: 1 changed",
        "changed tisebri => tisebyi <sbr> [tm=imf,sb=[+p2,+fem]] 2 times",
        "1 changed, 2 gained among 4 words of the corpus",
    ]


@pytest.mark.parametrize(
    ("edit", "heading"),
    [
        (("  ec  ", "  at  "), "new/main.horn:29: the suffix 'at': 8 changed"),
        (("  ec  ", "  ec/~at  "), "new/main.horn:29: the suffix 'at': 8 gained"),
        (("  ec  ", "  at/~ec  "), "new/main.horn:29: the suffix 'at': 8 changed"),
        (("/ {k g} __", "/ k __"), "new/main.horn:31: the suffix 'hi': 2 lost"),
        (("unimorph", "forbid cluster: r k\nunimorph"), "new/main.horn:38: the filter cluster: 2 lost"),
        (("rule assimilate: n -> m / __ + b\n", ""), "good/main.horn:37: the rule assimilate: 3 changed"),
        (("live\t[tm=imf]", "live"), "new/verbs.tsv:6: the entry <nwr>: 6 gained"),
        (
            ("shape A", "constraint [+neg] => [tm=prf]\nshape A"),
            "new/main.horn:14: the constraint [+neg] => [tm=prf]: 15 lost",
        ),
    ],
)
def test_each_kind_of_edit_is_traced_to_its_line(shop, edit, heading):
    lines = diff("good", shop.write("new", edit))
    assert [line for line in lines if ".horn:" in line or ".tsv:" in line] == [heading]


def test_a_compiled_file_is_compared_with_its_own_sources(shop):
    run("compile", "good", "-o", "old.hornc")
    shop.write("good", ("kft\topen\n", ""))
    assert diff("old.hornc", "good")[0] == "old.hornc:verbs.tsv:3: the entry <kft>: 12 lost"


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_git_revisions(shop):
    assert "as good is not in a git repository" in run("diff", "HEAD", "good").err

    def commit():
        identity = ["-c", "user.name=A", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false"]
        for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Edit"]):
            subprocess.run(["git", *command], check=True, capture_output=True)

    commit()
    shop.write("good", ("kft\topen\n", ""))
    assert diff("HEAD", "good")[0] == "HEAD:good/verbs.tsv:3: the entry <kft>: 12 lost"
    commit()
    assert diff("HEAD:good", "HEAD~1")[0] == "HEAD~1:good/verbs.tsv:3: the entry <kft>: 12 gained"
    assert (
        "'v9' is not a bundled language, a grammar folder, a file or a git" in run("diff", "v9", "good").err
    )
    assert "HEAD has no later" in run("diff", "HEAD", shop.write("later")).err


def test_one_version_is_not_enough_outside_a_grammar(shop):
    assert "name two versions" in run("diff", "good").err
