"""`hornc tag`, and `hornc tagger train` and `evaluate`."""

from __future__ import annotations

import argparse
from pathlib import Path

from hornc.cli.options import (
    Commands,
    add_command,
    add_group,
    add_language,
    add_lexicons,
    add_model,
    language_of,
    whole_number,
)
from hornc.cli.streams import as_typed, protect, write_all
from hornc.cli.texts import TextInput, add_text
from hornc.errors import counted
from hornc.io import files
from hornc.language import engine_of


def add_commands(commands: Commands) -> None:
    _add_tag(commands)
    summary = "train a part-of-speech tagger on a tagged corpus, or evaluate one"
    actions = add_group(commands, "tagger", summary)
    _add_train(actions)
    _add_evaluate(actions)


def _add_tag(commands: Commands) -> None:
    tag = add_command(
        commands,
        "tag",
        _tag,
        "give each word its part of speech in context",
        """hornc tag am -i news.txt
        hornc tag am -i news.txt --tagset ud --format tsv""",
    )
    add_language(tag)
    add_lexicons(tag)
    add_text(tag)
    tag.add_argument(
        "--format",
        choices=("text", "tsv", "jsonl"),
        default="text",
        help="what to print (default: text, a sentence of word\\TAG on each line)",
    )
    _add_model_options(tag)


def _add_train(actions: Commands) -> None:
    train = add_command(
        actions,
        "train",
        _train,
        "make a model from a tagged corpus",
        """hornc tagger train my-grammar tagged.tsv -o my-grammar/tagger.model
        hornc tagger train ti treebank.conllu --method trigram -o ti.model""",
    )
    _add_corpus_options(train)
    train.add_argument("-o", "--output", metavar="FILE", type=Path, required=True, help="the model to write")
    train.add_argument(
        "--credit", metavar="TEXT", default="", help="the corpus's source and licence, to keep in the model"
    )


def _add_evaluate(actions: Commands) -> None:
    evaluate = add_command(
        actions,
        "evaluate",
        _evaluate,
        "score a model on a tagged corpus, or a method by cross-validation",
        """hornc tagger evaluate am held-out.tsv
        hornc tagger evaluate am tagged.tsv --folds 10 --method bigram""",
    )
    _add_corpus_options(evaluate)
    _add_model_options(evaluate)
    evaluate.add_argument(
        "--folds", metavar="K", type=whole_number, help="score each of K parts with a model of the others"
    )


def _add_model_options(parser: argparse.ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("--tagset", metavar="NAME", help="a tag set instead of the model's own, such as ud")


def _add_corpus_options(parser: argparse.ArgumentParser) -> None:
    add_language(parser)
    add_lexicons(parser)
    add = parser.add_argument
    add("corpus", metavar="FILE", nargs="+", type=Path, help="word<TAB>tag lines, word\\TAG text, or CoNLL-U")
    add("--column", choices=("upos", "xpos"), default="upos", help="CoNLL-U's tags to use (default: upos)")
    add("--method", choices=("crf", "bigram", "trigram"), help="a CRF (the default), or one of two HMMs")
    add("--no-morphology", action="store_true", help="train on the words' letters, without their analyses")


def _tag(options: argparse.Namespace) -> int:
    from hornc.context.tagging import tagger_of
    from hornc.text.formats.tagged import TaggedText

    given, language = TextInput(options), language_of(options)
    protect(options, options.model)
    tagger = tagger_of(engine_of(language), options.model)
    tagger.tag([], options.tagset)  # An unknown tag set fails before any input is awaited.
    engine, has_rows = engine_of(language), options.column is not None
    batches = given.cells(engine)[1] if has_rows else given.tokeniser(engine).batches(given.chunks(engine))
    text = TaggedText(engine, tagger, options.tagset, options.roman_input, options.roman_output)
    write_all(text.lines(batches, options.format, has_rows), options.output)
    return 0


def _train(options: argparse.Namespace) -> int:
    from hornc.context.corpus import read_tagged_corpus
    from hornc.context.model import packed
    from hornc.context.training import train
    from hornc.text.reports import note

    protect(options, *options.corpus)
    language, sentences = language_of(options), read_tagged_corpus(options.corpus, options.column)
    with files.replacing(options.output) as stream:  # A path that cannot be written fails before the work.
        credit = as_typed(options.credit)
        model = train(
            engine_of(language), sentences, options.method or "crf", not options.no_morphology, credit
        )
        stream.write(packed(model))
    tokens = counted(sum(len(sentence.words) for sentence in sentences), "token")
    note(f"trained on {tokens} with {counted(len(model.tags), 'tag')}")
    return 0


def _evaluate(options: argparse.Namespace) -> int:
    from hornc.context.corpus import read_tagged_corpus
    from hornc.context.evaluation import cross_validate, evaluate, report
    from hornc.context.tagging import Tagger, trained_tagger
    from hornc.context.training import train
    from hornc.text.reports import note

    if options.folds is None and (options.method or options.no_morphology):
        options.usage_error("--method and --no-morphology say how to train, so they need --folds")
    if options.folds is not None and (options.model or options.tagset):
        options.usage_error("--folds trains its own models, so it cannot go with --model or --tagset")
    if options.folds is not None and options.folds < 2:
        options.usage_error("--folds is at least 2")
    language, sentences = language_of(options), read_tagged_corpus(options.corpus, options.column)
    if options.folds is None:
        tagger = trained_tagger(engine_of(language), options.model)
        scores = [evaluate(tagger, sentences, options.tagset)]
        foreign = sorted({tag for sentence in sentences for tag in sentence.tags} - set(tagger.model.tags))
        if foreign and not options.tagset:
            named = ", ".join(foreign[:5]) + ", ..." * (len(foreign) > 5)
            note(f"the model never gives {named}; if the corpus has another tag set, name it with --tagset")
    else:
        recipe = options.method or "crf", not options.no_morphology
        folds = cross_validate(
            lambda part: Tagger(engine_of(language), train(engine_of(language), part, *recipe)),
            sentences,
            options.folds,
        )
        scores = list(folds)
    print(*report(scores), sep="\n")
    return 0
