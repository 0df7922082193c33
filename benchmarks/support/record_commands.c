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

/* Reads a file of /proc/PROCESS, leaves out its last byte, and returns the length of the rest. */
static size_t read_about(pid_t process, const char *name, char *text, size_t size) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/%s", process, name);
    int file = open(path, O_RDONLY);
    ssize_t length = read(file, text, size);
    close(file);
    length = length > 0 ? length - 1 : 0;
    text[length] = '\0';
    return length;
}

static int parent_is_make(void) {
    char text[2048];
    const char *other_name = getenv("RECORD_CHILDREN_OF");
    read_about(getppid(), "comm", text, sizeof text);
    if (!strcmp(text, "make") || (other_name && !strcmp(text, other_name)))
        return 1;
    if (strncmp(text, "python", strlen("python")))
        return 0;
    /* Once the oracle has restarted, it has its interpreter's name: `python -IS FOLDER/make`. */
    size_t length = read_about(getppid(), "cmdline", text, sizeof text);
    for (char *word = text + strlen(text) + 1; word < text + length; word += strlen(word) + 1)
        if (*word != '-')
            return !strcmp(basename(word), "make") || !strcmp(basename(word), "make-oracle");
    return 0;
}

__attribute__((constructor)) static void record(int count, char **arguments) {
    const char *log = getenv("RECORD_TO");
    if (!log || !parent_is_make())
        return;
    char status[2048], *folder = getcwd(NULL, 0), *text;
    size_t size;
    read_about(getpid(), "stat", status, sizeof status);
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
