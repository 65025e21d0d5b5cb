"""The shape and number formats of the network, which the trainer and the scorer must agree on.

    frames -> input layer -> blocks -> norm -> output layer -> log softmax
    block:  x + project(relu(expand(norm(filter each channel of x over time))))

Whatever enters a matrix is a 7-bit activation. With the eighth bit clear, a byte means the same
signed and unsigned and a pair of products cannot saturate 16 bits, so every instruction set
multiplies the same bytes exactly.
"""

FRAMES_PER_STEP = 3
# A step sees its own three frames and one on each side.
INPUT_FRAMES = 5
# A block's filter spans this many steps, of which at most one lies ahead.
TAPS = 7

# Activations are in 1/16: from 0 to 7.94 after ReLU, else from -4 to 3.94 with 64 added.
ACTIVATION_ONE = 16
ACTIVATION_MAX = 127
ACTIVATION_ZERO = 64
# A feature of this size is 1 to the network.
FEATURE_ONE = 1024
# The residual stream is 16 bits in 1/256, so it holds +-128.
RESIDUAL_ONE = 256
# A layer's sums are brought to the scale of its output by a multiplier in this unit.
MULTIPLIER_ONE = 1 << 24
