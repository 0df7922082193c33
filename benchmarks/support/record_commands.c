/* Loaded into every process of a build through LD_PRELOAD. A process that a make started appends one
   record to the file RECORD_TO: the number of its arguments, its /proc/self/stat, its program, its
   folder and its arguments, each ended by a NUL. So the record does not rest on what make echoes. */

#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

static void read_line(const char *path, char *line, size_t size) {
    int file = open(path, O_RDONLY);
    ssize_t length = read(file, line, size - 1);
    line[length > 0 ? length - 1 : 0] = '\0';
    close(file);
}

static int parent_is_make(void) {
    char path[64], name[64];
    const char *other_name = getenv("RECORD_CHILDREN_OF");
    snprintf(path, sizeof path, "/proc/%d/comm", getppid());
    read_line(path, name, sizeof name);
    return !strcmp(name, "make") || (other_name && !strcmp(name, other_name));
}

__attribute__((constructor)) static void record(int count, char **arguments) {
    const char *log = getenv("RECORD_TO");
    if (!log || !parent_is_make())
        return;
    char status[2048], *folder = getcwd(NULL, 0), *text;
    size_t size;
    read_line("/proc/self/stat", status, sizeof status);
    FILE *stream = open_memstream(&text, &size);
    fprintf(stream, "%d%c%s%c%s%c%s%c", count, 0, status, 0, (char *)getauxval(AT_EXECFN), 0, folder, 0);
    for (int index = 0; index < count; index++)
        fprintf(stream, "%s%c", arguments[index], 0);
    fclose(stream);
    /* One write, so that the records of parallel jobs do not mix. */
    int file = open(log, O_WRONLY | O_APPEND | O_CREAT, 0644);
    if (write(file, text, size) != (ssize_t)size)
        abort();
    close(file);
    free(text);
    free(folder);
}
