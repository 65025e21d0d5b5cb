"""Pre-emphasis, window, FFT, mel filters and logarithm, in fixed point.

Headroom. Pre-emphasis is 32 x[n] - 31 x[n-1], under 2^21. The window sums to under 2^8, so no
value in the FFT reaches 2^29 and its stages need no scaling: quiet speech keeps every bit. By
Parseval the powers of a frame sum to under 2^58, and with weights of at most 64 to under 2^64.
"""

import numpy as np

from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memset

from saydial_recognizer.fixed_point cimport log2_q8, vectorized_void

cdef enum:
    # About the power of 16-bit rounding noise; it gives digital silence a logarithm.
    POWER_FLOOR = 1 << 16

cdef int BIT_REVERSED[BINS]
BIT_REVERSED[:] = [int(f"{n:08b}"[::-1], 2) for n in range(BINS)]


cdef class Filterbank:
    def __init__(self, tables):
        self.window = tables.window
        self.twiddles = tables.twiddles
        self.band_edges = tables.band_edges
        self.rising_weights = tables.rising_weights
        self.bands = self.band_edges.shape[0] - 2
        if not 0 < self.bands <= MAX_BANDS:
            raise ValueError(f"a filterbank has at most {MAX_BANDS} bands")

    def analyse_all(self, samples):
        """The bands of a whole utterance. Frame t ends at sample 160 (t + 1), as in a stream."""
        cdef Py_ssize_t count = len(samples) // HOP, batch, first
        frames = np.empty((count, self.bands), np.int16)
        if count == 0:
            return frames
        cdef const int16_t[::1] padded = np.pad(samples, (WINDOW - HOP + 1, 0), "edge")
        cdef int16_t[:, ::1] out = frames
        with nogil:
            for batch in range((count + LANES - 1) // LANES):
                first = batch * LANES
                self.analyse(
                    &padded[1 + first * HOP], min(count - first, <Py_ssize_t>LANES),
                    &out[first, 0], self.bands,
                )
        return frames

    cdef void analyse(
        self, const int16_t* samples, int frames, int16_t* bands, int stride
    ) noexcept nogil:
        cdef uint64_t power[MAX_BANDS + 2][LANES]
        cdef int frame, band
        cdef const int32_t* cosines = &self.twiddles[0, 0]
        cdef const int32_t* sines = &self.twiddles[1, 0]
        load_frames(samples, frames, &self.window[0], self.spectrum)
        transform(self.spectrum, cosines, sines)
        memset(power, 0, (self.bands + 2) * sizeof(power[0]))
        sum_bands(
            self.spectrum, cosines, sines, self.bands, &self.band_edges[0],
            &self.rising_weights[0], power,
        )
        for frame in range(frames):
            for band in range(self.bands):
                bands[frame * stride + band] = log2_q8(power[band + 1][frame] + POWER_FLOOR)


cdef inline int32_t mix(int32_t a, int32_t a_q15, int32_t b, int32_t b_q15) noexcept nogil:
    # a * a_q15 + b * b_q15, rounded. Splitting each value in two keeps the products in 32 bits,
    # given a cosine and a sine, and so keeps twice as many lanes in a vector.
    cdef int32_t low = (a & 32767) * a_q15 + (b & 32767) * b_q15
    return (a >> 15) * a_q15 + (b >> 15) * b_q15 + ((low + 16384) >> 15)


cdef vectorized_void load_frames(
    const int16_t* samples, int frames, const int32_t* window, Lanes* spectrum
) noexcept nogil:
    # Even samples are the real parts and odd ones the imaginary: a real FFT at half the size.
    cdef int32_t windowed[WINDOW]
    cdef const int16_t* x
    cdef Py_ssize_t lane, n
    memset(spectrum, 0, BINS * sizeof(Lanes))
    for lane in range(frames):
        x = samples + lane * HOP
        for n in range(WINDOW):
            windowed[n] = mix(32 * x[n] - 31 * x[n - 1], window[n], 0, 0)
        for n in range(WINDOW // 2):
            spectrum[BIT_REVERSED[n]].real[lane] = windowed[2 * n]
            spectrum[BIT_REVERSED[n]].imaginary[lane] = windowed[2 * n + 1]


cdef vectorized_void transform(
    Lanes* spectrum, const int32_t* cosines, const int32_t* sines
) noexcept nogil:
    cdef int half = 1, k, top, lane
    cdef int32_t cosine, sine, real, imaginary
    cdef Lanes* a
    cdef Lanes* b
    while half < BINS:
        for k in range(half):
            cosine, sine = cosines[k * (BINS // half)], sines[k * (BINS // half)]
            top = k
            while top < BINS:
                a, b = &spectrum[top], &spectrum[top + half]
                for lane in range(LANES):
                    real = mix(b.real[lane], cosine, b.imaginary[lane], sine)
                    imaginary = mix(b.imaginary[lane], cosine, b.real[lane], -sine)
                    b.real[lane] = a.real[lane] - real
                    b.imaginary[lane] = a.imaginary[lane] - imaginary
                    a.real[lane] += real
                    a.imaginary[lane] += imaginary
                top += 2 * half
        half *= 2


cdef vectorized_void sum_bands(
    const Lanes* spectrum,
    const int32_t* cosines,
    const int32_t* sines,
    int bands,
    const int32_t* edges,
    const int32_t* rising_weights,
    uint64_t[LANES]* power,
) noexcept nogil:
    # Each bin of the real signal is made from a bin of the half-size FFT and its mirror image.
    cdef int slope, k, lane
    cdef int32_t cosine, sine, odd_real, odd_imaginary, real, imaginary
    cdef uint64_t bin_power, rising
    cdef Lanes z, mirror
    for slope in range(bands + 1):
        for k in range(edges[slope], edges[slope + 1]):
            z, mirror = spectrum[k], spectrum[BINS - k]
            cosine, sine, rising = cosines[k], sines[k], rising_weights[k]
            for lane in range(LANES):
                odd_real = z.imaginary[lane] + mirror.imaginary[lane]
                odd_imaginary = mirror.real[lane] - z.real[lane]
                real = z.real[lane] + mirror.real[lane]
                imaginary = z.imaginary[lane] - mirror.imaginary[lane]
                real = (real + mix(odd_real, cosine, odd_imaginary, sine)) >> 1
                imaginary = (imaginary + mix(odd_imaginary, cosine, odd_real, -sine)) >> 1
                bin_power = <int64_t>real * real + <int64_t>imaginary * imaginary
                power[slope][lane] += bin_power * (64 - rising)
                power[slope + 1][lane] += bin_power * rising
