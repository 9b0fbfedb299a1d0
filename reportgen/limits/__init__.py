"""The limits of 47 CFR as dated, cited data, and the judging of results against them."""
