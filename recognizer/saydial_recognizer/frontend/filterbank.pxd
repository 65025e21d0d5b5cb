from libc.stdint cimport int16_t, int32_t

cdef enum:
    HOP = 160
    WINDOW = 400
    BINS = 256
    BANDS = 40
    MAX_BANDS = 80
    # Frames are transformed side by side, one in each vector lane.
    LANES = 16

ctypedef struct Lanes:
    int32_t real[LANES]
    int32_t imaginary[LANES]


cdef class Filterbank:
    cdef const int32_t[::1] window
    cdef const int32_t[:, ::1] twiddles
    cdef const int32_t[::1] band_edges
    cdef const int32_t[::1] rising_weights
    cdef int bands
    cdef Lanes spectrum[BINS]

    # The log-mel bands (1/256 bit, under 2^14) of up to LANES frames, HOP samples apart.
    # The first frame's window starts at `samples`, and samples[-1] is read too.
    cdef void analyse(
        self, const int16_t* samples, int frames, int16_t* bands, int stride
    ) noexcept nogil
