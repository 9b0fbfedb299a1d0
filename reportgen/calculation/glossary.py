"""What each named term is called on a page."""

_LABELS = {
    "conducted": "Conducted power",
    "eirp": "EIRP",
    "eirp_w": "EIRP",
    "erp": "ERP",
    "erp_w": "ERP",
    "field_v_m": "Field strength",
    "density_gain": "Directional gain for density",
    "matched_generator": "Matching generator level",
    "on_time": "On-time",
    "on_time_level": "On-time level",
    "peak_to_average": "Peak-to-average ratio",
    "rbw": "RBW",
    "received": "Received power",
    "summed_reading": "Sum of chains",
    "tune_up": "Tune-up power",
    "tune_up_eirp": "EIRP at tune-up",
    "tune_up_erp": "ERP at tune-up",
    "tune_up_tolerance": "Tune-up tolerance",
}


def label_of(name: str) -> str:
    """`cable_loss` is "Cable loss", and `reading.2` is "Reading, chain 2"."""
    key, _, chain = name.partition(".")
    label = _LABELS.get(key) or key.replace("_", " ").capitalize()
    return f"{label}, chain {chain}" if chain else label
