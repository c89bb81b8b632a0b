import sys

from rfcheck.cli.main import main

sys.exit(main())
