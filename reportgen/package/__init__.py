"""The review package: exhibits, an index, a workbook and the inputs, in one zip."""
