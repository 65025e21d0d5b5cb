# The kernels that this processor can run, fastest first.
KERNELS: tuple[str, ...]
