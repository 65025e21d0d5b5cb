from saydial_recognizer.search.backtrace import Backtrace
from saydial_recognizer.search.instances import Instances
from saydial_recognizer.search.pruning import Pruner

class TokenPasser:
    backtrace: Backtrace
    instances: Instances
    pruner: Pruner
    offset: int
