from tests.proof.conftest import verify

__all__ = ["verify"]
