"""A causal pitch tracker for Mandarin's tones: normalised autocorrelation at 4 kHz."""

from libc.stdlib cimport abs

from saydial_recognizer.fixed_point cimport clamp, highest_bit, log2_q8, vectorized_void

cdef enum:
    DECIMATED = PITCH_SPAN // 4 - 2
    # Lags of 9 to 60 samples are 444 to 67 Hz; one more on each side serves the interpolation.
    SHORTEST_LAG = 9
    LONGEST_LAG = 60
    COMPARED = 104
    # Likeness is in Q10: 1024 is a signal that repeats exactly.
    VOICED = 600
    MEAN_MEMORY_FRAMES = 150


cdef void track_pitch(
    PitchTracker* tracker, const int16_t* samples, int16_t* features
) noexcept nogil:
    cdef int32_t likeness[LONGEST_LAG + 2]
    compare_lags(samples, likeness)
    cdef int lag = best_lag(tracker, likeness)
    cdef int32_t voicing = max(likeness[lag], 0)
    cdef int32_t pitch = -log2_q8(refined_lag_q8(likeness, lag))

    features[0] = (voicing - VOICED) * 4
    features[1] = features[2] = 0
    if voicing >= VOICED:
        tracker.voiced_frames = min(tracker.voiced_frames + 1, MEAN_MEMORY_FRAMES)
        tracker.mean_pitch_q8 += (pitch * 256 - tracker.mean_pitch_q8) // tracker.voiced_frames
        features[1] = clamp((pitch - tracker.mean_pitch_q8 // 256) * 16, -4096, 4096)
        # A larger step than this is an octave error or a new syllable, not a tone's slope.
        if tracker.last_voicing >= VOICED and abs(pitch - tracker.last_pitch) <= 48:
            features[2] = clamp((pitch - tracker.last_pitch) * 160, -4096, 4096)
    tracker.last_pitch, tracker.last_voicing = pitch, voicing


cdef vectorized_void compare_lags(const int16_t* samples, int32_t* likeness) noexcept nogil:
    # The signal is scaled to under 2^11, so that twice a sum of COMPARED products fits 31 bits.
    cdef int32_t smooth[DECIMATED]
    cdef int16_t x[DECIMATED]
    cdef int32_t mean = 0, peak = 1, energy = 0, lagged_energy, product
    cdef Py_ssize_t n, lag
    cdef const int16_t* s
    for n in range(DECIMATED):
        s = samples + 4 * n
        smooth[n] = (
            s[0] + s[10] + 2 * (s[1] + s[9]) + 3 * (s[2] + s[8])
            + 4 * (s[3] + s[4] + s[5] + s[6] + s[7])
        )
        mean += smooth[n]
    mean //= DECIMATED
    for n in range(DECIMATED):
        peak |= abs(smooth[n] - mean)
    cdef int shift = max(highest_bit(peak) - 10, 0)
    for n in range(DECIMATED):
        x[n] = (smooth[n] - mean) >> shift

    s = x + DECIMATED - COMPARED
    for n in range(COMPARED):
        energy += s[n] * s[n]
    lagged_energy = energy
    for lag in range(1, LONGEST_LAG + 2):
        lagged_energy += s[-lag] * s[-lag] - s[COMPARED - lag] * s[COMPARED - lag]
        product = 0
        for n in range(COMPARED):
            product += s[n] * s[n - lag]
        likeness[lag] = product // (((energy + lagged_energy) >> 11) + 1)


cdef int best_lag(const PitchTracker* tracker, const int32_t* likeness) noexcept nogil:
    # Twice the period fits as well as the period, so longer lags pay; so do leaps in pitch.
    cdef int lag, best = SHORTEST_LAG
    cdef int32_t pitch, score, best_score = -(1 << 20)
    for lag in range(SHORTEST_LAG, LONGEST_LAG + 1):
        if likeness[lag] < max(likeness[lag - 1], likeness[lag + 1]):
            continue
        pitch = -log2_q8(lag << 8)
        score = likeness[lag] + pitch * 3 // 8
        if tracker.last_voicing >= VOICED:
            score -= min(abs(pitch - tracker.last_pitch), 256) // 2
        if score > best_score:
            best, best_score = lag, score
    return best if best_score > -(1 << 20) else LONGEST_LAG


cdef int32_t refined_lag_q8(const int32_t* likeness, int lag) noexcept nogil:
    # The top of the parabola through the peak and its two neighbours.
    cdef int32_t bend = 2 * likeness[lag] - likeness[lag - 1] - likeness[lag + 1]
    if bend <= 0:
        return lag * 256
    return lag * 256 + clamp(128 * (likeness[lag + 1] - likeness[lag - 1]) // bend, -128, 128)
