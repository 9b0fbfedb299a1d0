"""Small tests for figures to be drawn from."""


def limit(value, quantity="eirp"):
    return {"quantity": quantity, "value": value, "source": "Example standard"}


def one_row(method, **row):
    return {"method": method, "measurements": [{"frequency": "1000 MHz", **row}]}


def conducted(readings_dbm, frequencies_mhz=None, **keys):
    """With no gain, so that each EIRP is its reading."""
    frequencies = frequencies_mhz or [1000 + 10 * index for index in range(len(readings_dbm))]
    rows = [{"frequency": f"{f} MHz", "reading": f"{p} dBm"} for f, p in zip(frequencies, readings_dbm, strict=True)]
    return {"method": "conducted", "antenna_gain": "0 dBi", "measurements": rows, **keys}
