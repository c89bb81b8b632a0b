import sys

from rfcheck.action.step import main

sys.exit(main())
