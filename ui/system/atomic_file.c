#include "ui/system/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#if defined(__linux__) || defined(__APPLE__)
#include <sys/xattr.h>
#endif

#include "ui/base/memory.h"
#include "ui/system/output.h"

_Static_assert(sizeof(off_t) == 8, "with 32-bit offsets, stat fails on large inode numbers");

/* The functions here return 0 or an errno, which is the `cause` of their failure. */

enum { MOST_LINKS = 40, LONGEST_LINK = 4096, ATTRIBUTE_NAMES_ROOM = 4096 };

/* Returned in place of an errno when no copy can replace the old file, so it is overwritten. */
enum { NOT_REPLACEABLE = -1 };

typedef struct {
    const char *at;
    size_t size;
} Bytes;

static int write_all(int descriptor, Bytes bytes) {
    const int cause = output_write_all(descriptor, bytes.at, bytes.size);
    return cause == EPIPE ? 0 : cause; /* the reader has all that it wants */
}

static int write_at(int descriptor, size_t offset, Bytes bytes) {
    return lseek(descriptor, (off_t)offset, SEEK_SET) < 0 ? errno : write_all(descriptor, bytes);
}

/* A file system that cannot sync is no failure. */
static int sync_to_disk(int descriptor) {
    if (fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP) {
        return 0;
    }
    return errno;
}

/* Closes the descriptor. An earlier failure, `cause`, is reported before a failure to close. */
static int close_after(int descriptor, int cause) {
    if (close(descriptor) != 0 && cause == 0) {
        return errno;
    }
    return cause;
}

static const char *last_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Returns `name` in the folder of `path`, or as it is if it is absolute. Free the result. */
static char *beside(const char *path, const char *name) {
    const size_t folder_length = *name == '/' ? 0 : (size_t)(last_name(path) - path);
    char *joined = memory_zeroed(folder_length + strlen(name) + 1);
    memcpy(joined, path, folder_length);
    memcpy(joined + folder_length, name, strlen(name) + 1);
    return joined;
}

typedef enum { PLAIN_NAME, OWN_DESCRIPTOR, OTHERS_DESCRIPTOR } NameKind;

static NameKind kind_of(const char *path) {
    const char *name = last_name(path);
    const bool is_number = *name && strspn(name, "0123456789") == strlen(name);
    if (!is_number) {
        return PLAIN_NAME;
    }
    char *dot = beside(path, ".");
    char *folder = realpath(dot, NULL);
    char *own = realpath("/dev/fd", NULL);
    NameKind kind = PLAIN_NAME;
    if (folder && own && strcmp(folder, own) == 0) {
        kind = OWN_DESCRIPTOR;
    } else if (folder && strncmp(folder, "/proc/", strlen("/proc/")) == 0 &&
               strcmp(last_name(folder), "fd") == 0) {
        kind = OTHERS_DESCRIPTOR;
    }
    free(dot);
    free(folder);
    free(own);
    return kind;
}

/* Follows links, even to a file that is not there yet, but not through a descriptor. */
static char *follow_links(const char *name) {
    char *path = beside("", name);
    for (int links = 0; links < MOST_LINKS && kind_of(path) == PLAIN_NAME; links++) {
        char link[LONGEST_LINK + 1] = {0};
        if (readlink(path, link, LONGEST_LINK) < 0) {
            break;
        }
        char *next = beside(path, link);
        free(path);
        path = next;
    }
    return path;
}

static int append(const char *path, Bytes bytes) {
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_NOCTTY);
    return descriptor < 0 ? errno : close_after(descriptor, write_all(descriptor, bytes));
}

/* The file grows first, so a full disk shows before any old byte has changed. */
static int overwrite(const char *path, size_t old_size, Bytes bytes) {
    int descriptor = open(path, O_RDWR);
    if (descriptor < 0) {
        descriptor = open(path, O_WRONLY);
    }
    if (descriptor < 0) {
        return errno;
    }
    const size_t shared = old_size < bytes.size ? old_size : bytes.size;
    char *old = memory_zeroed(shared);
    const ssize_t saved = read(descriptor, old, shared);
    int cause = write_at(descriptor, shared, (Bytes){bytes.at + shared, bytes.size - shared});
    if (cause == 0) {
        cause = write_at(descriptor, 0, (Bytes){bytes.at, shared});
    }
    if (cause != 0 && saved > 0) {
        write_at(descriptor, 0, (Bytes){old, (size_t)saved});
    }
    const size_t final_size = cause == 0 ? bytes.size : old_size;
    if (ftruncate(descriptor, (off_t)final_size) != 0 && cause == 0) {
        cause = errno;
    }
    free(old);
    if (cause == 0) {
        cause = sync_to_disk(descriptor);
    }
    return close_after(descriptor, cause);
}

static mode_t mode_for_new_file(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* Writes a temporary file, and then renames it to `path`. `old` is NULL for a new file. */
static int replace(const char *path, const struct stat *old, Bytes bytes) {
    char *temporary = beside(path, ".partree-XXXXXX");
    const int descriptor = mkstemp(temporary);
    int cause = descriptor < 0 ? errno : 0;
    if (old && (descriptor < 0 || fchown(descriptor, old->st_uid, old->st_gid) != 0)) {
        cause = NOT_REPLACEABLE;
    }
    if (descriptor >= 0) {
        /* Some file systems, as on memory sticks, have no modes; the file is good all the same. */
        fchmod(descriptor, old ? old->st_mode & 07777 : mode_for_new_file());
        if (cause == 0) {
            cause = write_all(descriptor, bytes);
        }
        if (cause == 0) {
            cause = sync_to_disk(descriptor);
        }
        cause = close_after(descriptor, cause);
        if (cause == 0 && rename(temporary, path) != 0) {
            cause = old ? NOT_REPLACEABLE : errno;
        }
        if (cause != 0) {
            unlink(temporary);
        }
    }
    free(temporary);
    return cause;
}

/* Lists the file's extended attributes, each name ended by a zero. Returns their size, or -1. */
static ssize_t list_attributes(const char *path, char names[ATTRIBUTE_NAMES_ROOM]) {
#ifdef __linux__
    return listxattr(path, names, ATTRIBUTE_NAMES_ROOM);
#elif defined(__APPLE__)
    return listxattr(path, names, ATTRIBUTE_NAMES_ROOM, 0);
#else
    (void)path;
    (void)names;
    return 0;
#endif
}

/* The system puts these attributes on new files by itself, so a copy gets them too. */
static bool is_given_by_the_system(const char *attribute) {
    return strncmp(attribute, "security.", strlen("security.")) == 0 ||
           strcmp(attribute, "com.apple.provenance") == 0;
}

/* Whether the file has an access list or a user's own attributes, which a copy would lack. */
static bool has_attributes(const char *path) {
    char names[ATTRIBUTE_NAMES_ROOM];
    const ssize_t size = list_attributes(path, names);
    for (ssize_t at = 0; at < size; at += (ssize_t)strlen(names + at) + 1) {
        if (!is_given_by_the_system(names + at)) {
            return true;
        }
    }
    return false;
}

/* Ctrl-C waits until the file is whole and no temporary one is left. */
static int write_regular(const char *path, const struct stat *old, Bytes bytes) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const bool in_place = old && (old->st_nlink > 1 || has_attributes(path));
    int cause = in_place ? NOT_REPLACEABLE : replace(path, old, bytes);
    if (old && cause == NOT_REPLACEABLE) {
        cause = overwrite(path, (size_t)old->st_size, bytes);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return cause;
}

static int write_path(const char *path, Bytes bytes) {
    const NameKind kind = kind_of(path);
    struct stat old;
    if (stat(path, &old) != 0) {
        const bool is_new_file = errno == ENOENT && kind == PLAIN_NAME && *last_name(path);
        return is_new_file ? write_regular(path, NULL, bytes) : errno;
    }
    if (kind == OWN_DESCRIPTOR) {
        return write_all((int)strtol(last_name(path), NULL, 10), bytes);
    }
    if (kind == OTHERS_DESCRIPTOR || !S_ISREG(old.st_mode)) {
        return append(path, bytes);
    }
    return access(path, W_OK) == 0 ? write_regular(path, &old, bytes) : errno;
}

bool atomic_file_write(const char *name, const char *bytes, size_t size, Text *error) {
    char *path = follow_links(name);
    const int cause = write_path(path, (Bytes){bytes, size});
    free(path);
    return cause == 0 ||
           text_fail(error, "cannot write %s: %s", text_printable(name).chars, strerror(cause));
}
