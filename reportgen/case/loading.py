"""From a case file to a validated case, with every mistake reported at once."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from reportgen.case.fields import Context, Model, single
from reportgen.case.files import InputFile, InputFiles, rule_paths
from reportgen.case.hardware import Antenna, Instrument
from reportgen.case.measurements import Row, Test
from reportgen.case.methods import method_problems
from reportgen.case.model import FORMAT, Case
from reportgen.case.rows import blank_problems, completed_rows
from reportgen.case.sidecar import sidecar_of
from reportgen.case.tables import equipment_entries, measurement_rows
from reportgen.case.validation import validate
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries, Items, Text
from reportgen.common.yaml_reader import read_yaml

MOST_ROWS = 100_000
MOST_PROBLEMS = 500

_YAML_SUFFIXES = (".yaml", ".yml", ".json")
Named = TypeVar("Named", bound=Model)


def load_case(path: str | os.PathLike[str], *, rules: Iterable[str | os.PathLike[str]] = ()) -> Case:
    """Read and validate a case and every file that it names. Mistakes raise InputError.

    `rules` are folders of a lab's own rule files, which then count among the case's inputs.
    """
    return load_files(open_case(path, rules))


def open_case(path: str | os.PathLike[str], rules: Iterable[str | os.PathLike[str]] = ()) -> InputFiles:
    """A case's files, none of them read yet. Their `paths` will hold every path tried, even if loading fails."""
    path = Path(path)
    if not path.exists():
        raise InputError.of("there is no such file", "Check the path, or run `reportgen init DIR`.", str(path))
    if path.is_dir():
        path /= "case.yaml"
    own_rules = [rule_path for folder in rules for rule_path in rule_paths(Path(folder))]
    return InputFiles.on_disk(path, sidecar_of(path), own_rules)


def load_files(files: InputFiles) -> Case:
    case = _Loader(files).load(files.read_case())
    files.read_rules()
    files.make_fit_to_publish()
    return case


class _Loader:
    def __init__(self, files: InputFiles) -> None:
        self.files = files
        self.context = Context(files)
        self.problems: list[Problem] = []
        self.antennas: dict[str, Antenna | None] = {}
        self.rows_so_far = 0

    @contextmanager
    def collecting(self, origin: str = "", key: str = "") -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems.extend(error.placed(origin, key).problems)

    def load(self, case_file: InputFile) -> Case:
        root = read_yaml(self.files.text(case_file), case_file.name, self.problems)
        if not isinstance(root, Entries):
            raise InputError.of("this is not a case", "Start from `reportgen init DIR`.", f"{case_file.name}:1")
        _refuse_newer_format(root)
        unread = self.include_sections(root) & {"tests", "exposure"}
        self.context.equipment = self.named(Instrument, root, "equipment")
        self.antennas = self.named(Antenna, root, "antennas")
        sections = root.without("tests", "antennas", "equipment")
        case = validate(Case, sections, self.context, self.problems) or Case.model_construct()
        tests = tuple(filter(None, (self.test(node, case) for node in self.test_nodes(root))))
        if not root.get("tests") and not root.get("exposure") and not unread:
            self.problems.append(Problem("the case has no tests", "Add a test.", root.origin_of("tests"), "tests"))
        if self.problems:
            raise InputError(self.problems)
        whole = {"node": root, "tests": tests, "antennas": self.antennas, "equipment": self.context.equipment}
        case = case.model_copy(update=whole)
        case._files = self.files
        return case

    def include_sections(self, root: Entries) -> set[str]:
        """Replace each path by what its file holds. Gives the sections whose files could not be read."""
        given = {key for key, node in root.items() if node is not None}
        for key, node in root.items():
            if key in Case.model_fields and _names_yaml(node):
                root[key] = None
                with self.collecting(root.origin_of(key), key):
                    root[key] = self.included(node, key)
        equipment = root.get("equipment")
        if isinstance(equipment, Text) or (isinstance(equipment, Entries) and isinstance(equipment.get("file"), Text)):
            root["equipment"] = None
            with self.collecting(root.origin_of("equipment"), "equipment"):
                root["equipment"] = equipment_entries(equipment, self.context, self.problems)
        return {key for key in given if root[key] is None}

    def included(self, reference: Text, key: str) -> Any:
        file = self.files.read(single(reference), "section")
        node = read_yaml(self.files.text(file), file.name, self.problems)
        if node is None:
            raise InputError.of(f"{quoted(file.name)} is empty", "Fill it in, or remove the key.")
        # The file may repeat the section's name as its one key.
        return node[key] if isinstance(node, Entries) and list(node) == [key] else node

    def named(self, model: type[Named], root: Entries, key: str) -> dict[str, Named | None]:
        """Entries with a mistake keep their names, so that tests which use them raise no second alarm."""
        entries = root.get(key) or Entries()
        if not isinstance(entries, Entries):
            remedy = "Give each entry a name: `name: {key: value}`."
            self.problems.append(Problem("this must hold named entries", remedy, root.origin_of(key), key))
            return {}
        validated = {}
        for name, node in entries.items():
            with self.collecting(entries.origin_of(name), key):
                node = Entries(entries.origin_of(name)) if node is None else node
                validated[str(single(name))] = validate(model, node, self.context, self.problems, f"{key}.{name}")
        return validated

    def test_nodes(self, root: Entries) -> Iterator[Any]:
        tests = root.get("tests") or []
        if not isinstance(tests, list):
            remedy = "Start each test with a dash."
            self.problems.append(Problem("this must hold a list", remedy, root.origin_of("tests"), "tests"))
            return
        for node in tests:
            if _names_yaml(node):
                reference, node = node, ()
                with self.collecting(reference.origin, "tests"):
                    node = self.included(reference, "tests")
            if node != ():
                yield Entries(root.origin_of("tests")) if node is None else node

    def test(self, node: Any, case: Case) -> Test | None:
        self.problems.extend(blank_problems(node))
        if not isinstance(node, Entries):
            return validate(Test, node, self.context, self.problems, "tests")
        test = validate(Test, node.without("measurements", "columns", "sheet"), self.context, self.problems)
        for name in test.equipment if test else ():
            if name not in self.context.equipment:
                cause, remedy = (
                    f"there is no instrument {quoted(name)}",
                    did_you_mean(name, self.context.equipment),
                )
                self.problems.append(Problem(cause, remedy, node.origin_of("equipment"), "equipment"))
        row_nodes: list[Any] = []
        ignored_columns: tuple[str, ...] = ()
        with self.collecting(node.origin_of("measurements"), "measurements"):
            row_nodes, ignored_columns = self.row_nodes(node)
        rows = tuple(row for row_node in row_nodes for row in self.rows(row_node, test, case))
        if test is None:
            return None
        return test.model_copy(update={"measurements": rows, "ignored_columns": ignored_columns})

    def row_nodes(self, test: Entries) -> tuple[list[Any], tuple[str, ...]]:
        given, ignored_columns = test.get("measurements"), tuple[str, ...]()
        if given is None and "trace" in test:  # the trace gives the rows
            given = [Entries(test.origin_of("trace"))]
        problems_before = len(self.problems)
        if _names_yaml(given):
            given = self.included(single(given), "measurements")
        if isinstance(given, Text) or (isinstance(given, Entries) and "file" in given):
            given, ignored_columns = measurement_rows(given, test, self.context, self.problems)
        elif stray := next((key for key in ("columns", "sheet") if key in test), None):
            raise InputError.of("it has no effect without a table", "Remove it.", test.origin_of(stray), stray)
        if not given and len(self.problems) == problems_before:
            raise InputError.of("the test has no rows", "List its rows under `measurements`, or name a table.")
        if not isinstance(given, list):
            raise InputError.of("this must hold a list of rows", "Start each row with a dash.")
        if self.rows_so_far + len(given) > MOST_ROWS:
            raise InputError.of(f"the case has more than {MOST_ROWS:,} rows", "Split it into several reports.")
        origin = given.origin if isinstance(given, Items) else test.origin
        return [Entries(origin) if node is None else node for node in given], ignored_columns

    def rows(self, node: Any, test: Test | None, case: Case) -> list[Row]:
        if len(self.problems) > MOST_PROBLEMS and len(set(self.problems)) > MOST_PROBLEMS:
            raise InputError(self.problems)
        self.problems.extend(blank_problems(node))
        row = validate(Row, node, self.context, self.problems)
        if row is None or test is None:
            return []
        rows: list[Row] = []
        with self.collecting(row.origin):
            rows.extend(completed_rows(row, test, case, self.antennas))
        for completed in rows:
            self.problems.extend(method_problems(test.method, completed))
        self.rows_so_far += len(rows)
        if len(self.problems) > 2 * MOST_PROBLEMS:  # a mistake on the test comes back with every row
            self.problems[:] = dict.fromkeys(self.problems)
        return rows


def _names_yaml(node: Any) -> bool:
    return isinstance(node, Text) and node.lower().endswith(_YAML_SUFFIXES)


def _refuse_newer_format(root: Entries) -> None:
    """Checked first: a newer file's keys would otherwise be reported as mistakes."""
    version = root.get("format")
    if isinstance(version, str) and version.isascii() and version[:9].isdigit() and int(version[:9]) > FORMAT:
        raise InputError.of(
            f"the case is in format {version[:9]}, which is newer than this release's format {FORMAT}",
            "Upgrade reportgen.",
            root.origin_of("format"),
            "format",
        )
