"""What the frozen programs run."""

import sys

from gmdesk.__main__ import main

sys.exit(main())
