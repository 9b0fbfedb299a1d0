"""Stored records, judged again by today's limits."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from reportgen.archive.comparing import compare_exposure, compare_rows
from reportgen.archive.layout import CASE, INPUTS, Plain
from reportgen.archive.names import Identity
from reportgen.archive.search import Filters, search
from reportgen.archive.stored import DamageError, StoredRecord
from reportgen.archive.verifying import whole_record
from reportgen.case.files import InputFiles, read_bytes, rule_paths
from reportgen.case.loading import load_files
from reportgen.case.model import Case
from reportgen.case.sidecar import Sidecar, sidecar_of
from reportgen.common.errors import InputError, quoted
from reportgen.common.nodes import Text
from reportgen.record.pipeline import evaluate

_NOT_JUDGED: Plain = {"verdict_today": None, "rows": [], "exposure": []}


def recheck_archive(root: Path, fcc_id: str | None, rule_folders: Sequence[Path]) -> Plain:
    """As `recheck --json` prints it. A record that cannot be judged again is listed too. Nothing is written."""
    paths = [path for folder in rule_folders for path in rule_paths(folder)]
    rules = {f"rules/{path.name}": read_bytes(path, Text(path.name)) for path in paths}
    if len(rules) < len(paths):
        raise InputError.of("two rule files have one name", "Rename one of them.", "--rules")
    entries, missing = search(root, Filters(fcc_id=fcc_id), keep_index=False)
    if fcc_id and not entries and not missing:
        raise InputError.of(f"no record has the FCC ID {quoted(fcc_id)}", "`reportgen archive list` shows them all.")
    keys = (*Identity._fields, "verdict", "path")
    differing = [
        {**{key: entry[key] for key in keys}, **outcome}
        for entry in entries
        if (outcome := _outcome(root, Path(entry["path"]), rules))
    ]
    lost = {**_NOT_JUDGED, "problem": "the whole record is missing. Restore it from a backup."}
    differing += [{**dict.fromkeys(keys), "path": str(folder), **lost} for folder in missing]
    return {"records": len(entries) + len(missing), "differing": differing}


def _outcome(root: Path, folder: Path, rules: Mapping[str, bytes]) -> Plain | None:
    try:
        stored = whole_record(root, folder)
        old, new = stored.plain, evaluate(_stored_case(stored, rules)).to_dict()
    except DamageError as error:
        return {**_NOT_JUDGED, "problem": error.in_short}
    except InputError as error:
        return {**_NOT_JUDGED, "problem": str(error.problems[0])}
    rows, exposure = _judged_otherwise(compare_rows(old, new)), _judged_otherwise(compare_exposure(old, new))
    if rows or exposure or old["verdict"] != new["verdict"]:
        return {"verdict_today": new["verdict"], "rows": rows, "exposure": exposure, "problem": None}
    return None


def _judged_otherwise(items: list[Plain]) -> list[Plain]:
    return [item for item in items if any(change["kind"] in ("limit", "verdict") for change in item["changes"])]


def _stored_case(stored: StoredRecord, rules: Mapping[str, bytes]) -> Case:
    """Loaded from memory, so that nothing outside the record is read. `rules` replace its own files of their names."""
    inputs = stored.inputs()
    sidecar = sidecar_of(stored.folder / INPUTS / CASE) or Sidecar(CASE, {name: name for name in inputs})
    held = {name: inputs[path] for name, path in sidecar.files.items() if path in inputs}
    rule_names = tuple(dict.fromkeys((*sidecar.rules, *rules)))
    return load_files(InputFiles({**held, **rules}, Sidecar(sidecar.case, rules=rule_names)))
