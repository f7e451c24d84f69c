// A stand-in for the Windows spooler's library. It writes each call to the file `calls` in the folder SPOOL_FOLDER,
// and the job to `job`. The queue's name chooses how it behaves.
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct { const uint16_t *name, *outputFile, *dataType; } DocInfo;

static char queue[1024];
static long writtenInAll;

static FILE *append(const char *name) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", getenv("SPOOL_FOLDER"), name);
  return fopen(path, "a");
}

// As the inside of a JSON string.
static char *narrow(const uint16_t *wide, char *text) {
  char *end = text;
  for (*end = 0; wide && *wide; wide++) {
    end += sprintf(end, *wide > 126 || *wide == '\\' || *wide == '"' ? "\\u%04x" : "%c", *wide);
  }
  return text;
}

static int record(const char *call, const char *first, const char *second) {
  FILE *calls = append("calls");
  fprintf(calls, "[\"%s\", \"%s\", \"%s\"]\n", call, first, second);
  return fclose(calls) == 0;
}

static int failWith(int code) {
  errno = code;
  return 0;
}

int OpenPrinterW(const uint16_t *name, void **printer, void *defaults) {
  record("OpenPrinter", narrow(name, queue), "");
  *printer = queue;
  return strstr(queue, "absent") ? failWith(ENOENT) : 1;
}

int GetPrinterDriverW(void *printer, void *system, int level, int32_t *info, int size, int *needed) {
  *needed = strstr(queue, "driverless") || level != 2 ? 0 : 256;
  if (*needed == 0 || size < *needed) return failWith(EINVAL);
  *info = strstr(queue, "version 4") ? 4 : 3;
  return 1;
}

int StartDocPrinterW(void *printer, int level, const DocInfo *info) {
  char name[1024], dataType[1024];
  return level == 1 && record("StartDocPrinter", narrow(info->name, name), narrow(info->dataType, dataType));
}

// It takes less than it is offered, as the real one may.
int WritePrinter(void *printer, const char *bytes, int count, int *written) {
  if (strstr(queue, "full") && writtenInAll > 0) return failWith(ENOSPC);
  FILE *job = append("job");
  writtenInAll += *written = fwrite(bytes, 1, count < 5000 ? count : 5000, job);
  return fclose(job) == 0;
}

int StartPagePrinter(void *printer) { return record("StartPagePrinter", "", ""); }
int EndPagePrinter(void *printer) { return record("EndPagePrinter", "", ""); }
int EndDocPrinter(void *printer) { return record("EndDocPrinter", "", ""); }
int AbortPrinter(void *printer) { return record("AbortPrinter", "", ""); }
int ClosePrinter(void *printer) { return record("ClosePrinter", "", ""); }
