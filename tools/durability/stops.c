/* Preloaded, this counts the calls that change a disk, SQLite's too, and stops at a chosen one. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/types.h>
#include <unistd.h>

static long calls, stop = -1;
static bool kills;
static useconds_t delay;

/* From call `at` on, counted from now, the process is dead or the disk is full. */
void stop_at(long at, bool by_killing) { calls = 0, stop = at, kills = by_killing; }

/* The process dies a while after call `at`, wherever it then is: SIGALRM has no handler. */
void kill_after(long at, useconds_t microseconds) { stop_at(at, true), delay = microseconds; }

long calls_made(void) { return calls; }

static bool is_refused(bool needs_room) {
    if (calls++ < stop || stop < 0) return false;
    if (delay) {
        stop = -1;
        ualarm(delay, 0);
        return false;
    }
    if (kills) raise(SIGKILL);
    if (needs_room) errno = ENOSPC;
    return needs_room;
}

#define WATCH(result, name, needs_room, parameters, arguments) \
    result name parameters {                                   \
        static result(*real) parameters;                       \
        if (!real) real = dlsym(RTLD_NEXT, #name);             \
        return is_refused(needs_room) ? -1 : real arguments;   \
    }

WATCH(ssize_t, write, true, (int f, const void *data, size_t n), (f, data, n))
WATCH(ssize_t, pwrite64, true, (int f, const void *data, size_t n, off64_t at), (f, data, n, at))
WATCH(int, fsync, true, (int f), (f))
WATCH(int, fdatasync, true, (int f), (f))
WATCH(int, mkdir, true, (const char *path, mode_t mode), (path, mode))
WATCH(int, rename, true, (const char *from, const char *to), (from, to))
WATCH(int, ftruncate64, false, (int f, off64_t size), (f, size))
WATCH(int, unlink, false, (const char *path), (path))
WATCH(int, unlinkat, false, (int folder, const char *path, int flags), (folder, path, flags))
WATCH(int, rmdir, false, (const char *path), (path))
