"""`python -m hornc` is the same as `hornc`."""

import sys

from hornc.cli import main

if __name__ == "__main__":
    sys.exit(main())
