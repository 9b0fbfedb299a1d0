"""What anyone would write first: one ten-column table with collapsed borders, through WeasyPrint to PDF/A."""

import sys

from weasyprint import HTML

HEADERS = ["Label", "Modulation", "RB", "MHz", "Reading", "Gain", "EIRP", "Limit", "Margin", "Verdict"]
STYLE = "body{font:8pt sans-serif} table{border-collapse:collapse;width:100%} td,th{border:.5pt solid;padding:2pt}"


def write_table(rows: int, target: str) -> None:
    head = "".join(f"<th>{header}</th>" for header in HEADERS)
    cells = ["QPSK", "1RB#0", "1880.0", "22.10", "2.00", "24.10", "33.01", "8.91", "PASS"]
    body = "".join(f"<tr><td>Row {row}</td><td>{'</td><td>'.join(cells)}</td></tr>" for row in range(rows))
    page = f"<style>{STYLE}</style><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    HTML(string=page).write_pdf(target, pdf_variant="pdf/a-3b")


if __name__ == "__main__":
    write_table(int(sys.argv[1]), sys.argv[2])
