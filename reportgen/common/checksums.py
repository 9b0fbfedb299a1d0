"""SHA-256, as reports print it and as `sha256sum -c` reads it."""

import hashlib
from collections.abc import Mapping


def sha256_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def checksum_list(files: Mapping[str, bytes]) -> bytes:
    return "".join(f"{sha256_of(files[name])}  {name}\n" for name in sorted(files)).encode()
