"""Reads a report back as a reviewer would: from what is printed, and from nothing else."""

import io
import math
import re
import shutil
import subprocess
from decimal import Decimal

import pytest
import yaml
from lxml import html as lxml_html
from PIL import Image

from reportgen import evaluate, load_case
from reportgen.report.assets import Assets
from reportgen.report.document import context_for
from reportgen.report.options import ReportOptions
from reportgen.report.templating import fill

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler's pdftotext is not installed")

OWN_LIMIT = {"quantity": "eirp", "value": "2 W", "source": "Example standard"}
ROW = {"frequency": "1880 MHz", "reading": "22.5 dBm", "antenna_gain": "3 dBi", "limit": OWN_LIMIT}
IDENTITY = {
    "report": {"number": "TR-7", "revision": "2", "issued": "2026-03-18"},
    "device": {"fcc_id": "2ABCD-GW100", "name": "Gateway"},
}

_UNIT = re.compile(r"(?<=[\d)])\u00a0(?!log|[×/])(?:%|[a-zA-Zµ]+(?:/(?:[\d.]+\u00a0)?[a-zA-Z]+²?)?)")
_FUNCTIONS = {"log10": math.log10, "sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "pi": math.pi}


def case_of(*rows, method="conducted", **sections):
    return {**sections, "tests": [{"method": method, "measurements": list(rows or [ROW])}]}


def record_of(folder, case):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "case.yaml").write_text(yaml.safe_dump(case, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return evaluate(load_case(folder / "case.yaml"))


def page_of(record, **options):
    """The HTML report as a tree, without the cost of its fonts."""
    chosen = ReportOptions(**options)
    page = lxml_html.fromstring(fill(context_for(record, chosen, Assets(inline=True)), chosen.templates))
    for style in page.xpath("//style"):
        style.drop_tree()
    return page


def text_of(element):
    return " ".join(element.text_content().split())


def number(text):
    return Decimal(text.strip().replace("−", "-"))


def table_rows(page, section="test-1"):
    """Every row of a section's tables of numbers, by head and unit."""
    rows = []
    for table in page.xpath(f'//section[@id="{section}"]//table[starts-with(@class, "grid")]'):
        heads = [text_of(head) for head in table.xpath("thead//th")]
        lines = table.xpath("tbody/tr[not(td[@class='folded'])]")
        rows += [dict(zip(heads, map(text_of, line), strict=True)) for line in lines]
    return rows


def worked_sums(page):
    """Each worked step's arithmetic and result, in Python's notation."""
    for side in page.xpath('//div[starts-with(@class, "side")][b]'):
        *numbers, result = _python(side).split("=")[1:]
        if numbers:
            yield numbers[0], result


def follows(arithmetic, printed):
    """Whether the arithmetic rounds to the printed result, however halves are rounded."""
    mantissa, _, exponent = printed.strip().replace(" ", "").partition("*10**")
    result = Decimal(mantissa).scaleb(int(exponent.strip("()") or 0))
    worked = eval(arithmetic.strip(), dict(_FUNCTIONS)) if isinstance(arithmetic, str) else arithmetic
    return abs(Decimal(worked) - result) < Decimal("0.4999999").scaleb(result.as_tuple().exponent)


def _python(element):
    text = _UNIT.sub("", _flattened(element))
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", re.sub(r"(?<=\d)\s*(?=log|π)", "*", text))
    return text.translate(str.maketrans({"−": "-", "×": "*", "π": "pi", "√": "sqrt", "\u00a0": " ", "\n": " "}))


def _flattened(element):
    inner = (element.text or "") + "".join(_flattened(child) + (child.tail or "") for child in element)
    forms = {"sup": "**({})", "fraction": "({})", "over": "({})/", "under": "({})"}
    return forms.get(element.get("class") or element.tag, "{}").format(inner)


def pdf_pages(pdf, *options):
    text = subprocess.run(["pdftotext", *options, "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return [page.replace("\u00a0", " ") for page in text.decode().split("\f")[:-1]]


def pdf_words(pdf):
    """Each page's words, as text, left, right and top."""
    pattern = r'xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="[\d.]+">([^<]*)<'
    output = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return [
        [(text, float(left), float(right), float(top)) for left, top, right, text in re.findall(pattern, page)]
        for page in output.decode(errors="replace").split("<page ")[1:]
    ]


def write_picture(path, mode="RGB", size=(40, 30), colour=None, **options):
    content = io.BytesIO()
    Image.new(mode, size, colour or "white").save(content, "PNG" if path.suffix == ".png" else "JPEG", **options)
    path.write_bytes(content.getvalue())
