/* Stand-ins for Linux's i2c-dev, spidev and GPIO character devices, loaded with LD_PRELOAD.
 *
 * They keep the kernel's limits and error codes and can take as long as the wire would. The board is
 * the folder $BOARD_DIR, which board.js lays out: a switch is on while a file of its name exists.
 * What happens is appended to wire.log there, as "START_US END_US main|worker" and then one of
 *
 *   i2c DEVICE ADDRESS HEX             spi DEVICE HZ MODE whole|cut HEX
 *   nack|timeout DEVICE ADDRESS        gpio DEVICE LINE=0|1|z...
 *   open PID:FD DEVICE [LINE...]       close PID:FD
 *   harm TEXT, for what would damage a real board's state or freeze the process
 */
#define _GNU_SOURCE
#include <asm/ioctls.h>
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

enum { MAX_FD = 4096, GPIO_CHIPS = 16, GPIO_LINES = 58, I2C_MAX_MESSAGE = 8192, FLAKY_ONE_IN = 20 };
enum kind { OTHER, I2C, SPI, GPIO_CHIP, GPIO_REQUEST };

struct device {
  enum kind kind;
  char name[32];
  unsigned address, chip;
  char label[GPIO_MAX_NAME_SIZE];
  int is_header;
  uint32_t mode, hz;
  uint64_t active_low, input_flags;
  unsigned queue_length;
  unsigned line_count, lines[GPIO_V2_LINES_MAX];
};

static struct device devices[MAX_FD];
/* Mapped from a file, because a pin keeps its direction and level when the process ends. */
static struct pin { char is_output, level; } (*pins)[GPIO_LINES];
static char consumers[GPIO_CHIPS][GPIO_LINES][GPIO_MAX_NAME_SIZE];
static pthread_mutex_t gpio_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t i2c_wire = PTHREAD_MUTEX_INITIALIZER, spi_wire = PTHREAD_MUTEX_INITIALIZER;
static unsigned i2c_seed, spi_seed;
/* What gpiochip0's line 25 has done since the module got its power, for the switch needs-reset. */
static enum { NO_PULSE, IN_RESET, PULSED } reset_seen;
static int log_fd = -1;

#define REAL(name) ({ static __typeof__(name) *f; if (!f) f = dlsym(RTLD_NEXT, #name); f; })

static int fail(int code) { errno = code; return -1; }

static long setting(const char *name, long fallback) {
  const char *value = getenv(name);
  return value ? strtol(value, NULL, 0) : fallback;
}

static const char *on_board(char *out, const char *path) {
  snprintf(out, PATH_MAX, "%s/%s", getenv("BOARD_DIR"), path);
  return out;
}

static int switched_on(const char *name) {
  char path[PATH_MAX];
  return syscall(SYS_faccessat, AT_FDCWD, on_board(path, name), F_OK) == 0;
}

static uint64_t now_us(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1000000ull + t.tv_nsec / 1000;
}

static void hold_wire(uint64_t start, double clocks, double hz) {
  while (switched_on("stalled")) usleep(2000);
  if (!setting("BOARD_REALTIME", 0)) return;
  prctl(PR_SET_TIMERSLACK, 1);
  uint64_t end = start + (uint64_t)(clocks * 1e6 / hz);
  struct timespec t = {end / 1000000, end % 1000000 * 1000};
  while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &t, NULL) == EINTR) {}
}

static void record(uint64_t start, const uint8_t *bytes, size_t count, const char *format, ...) {
  char *line = malloc(1024 + 2 * count), *at = line;
  at += sprintf(at, "%llu %llu %s ", (unsigned long long)start, (unsigned long long)now_us(),
                syscall(SYS_gettid) == getpid() ? "main" : "worker");
  va_list args;
  va_start(args, format);
  at += vsprintf(at, format, args);
  va_end(args);
  if (count) *at++ = ' ';
  for (size_t i = 0; i < count; i++) {
    *at++ = "0123456789abcdef"[bytes[i] >> 4];
    *at++ = "0123456789abcdef"[bytes[i] & 15];
  }
  *at++ = '\n';
  syscall(SYS_write, log_fd, line, at - line);
  free(line);
}

/* Call it wherever the kernel may have to wait for a wire. */
static void may_wait(const char *what) {
  if (syscall(SYS_gettid) == getpid()) record(now_us(), NULL, 0, "harm %s on the main thread", what);
}

/* Whether this write fails part of the way through. If so, `count` becomes the bytes that get out. */
static int breaks_off(unsigned *seed, size_t *count) {
  if (!switched_on("flaky") || rand_r(seed) % FLAKY_ONE_IN) return 0;
  if (*count) *count = rand_r(seed) % *count;
  return 1;
}

__attribute__((constructor)) static void open_board(void) {
  char path[PATH_MAX];
  if (!getenv("BOARD_DIR")) return;
  int fd = syscall(SYS_openat, AT_FDCWD, on_board(path, "pins"), O_RDWR | O_CLOEXEC);
  if (fd < 0) return;
  pins = mmap(NULL, GPIO_CHIPS * sizeof *pins, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  syscall(SYS_close, fd);
  i2c_seed = spi_seed = setting("BOARD_SEED", 1);
  log_fd = syscall(SYS_openat, AT_FDCWD, on_board(path, "wire.log"), O_WRONLY | O_APPEND | O_CLOEXEC);
}

/* ---- I2C ---- */

static int i2c_message(struct device *d, unsigned address, uint8_t *bytes, size_t count, int reading) {
  char name[32];
  snprintf(name, sizeof name, "address-%02x", address);
  if (count > 61 && switched_on("short-writes")) return fail(EINVAL);
  if (address == 0) record(now_us(), NULL, 0, "harm a general call on %s", d->name);
  pthread_mutex_lock(&i2c_wire);
  uint64_t start = now_us();
  if (switched_on("timeout") || switched_on("bus-busy") || (address == 0x70 && switched_on("mux-timeout"))) {
    usleep(1000 * setting("BOARD_TIMEOUT_MS", 1000));
    record(start, NULL, 0, "timeout %s %02x", d->name, address);
    pthread_mutex_unlock(&i2c_wire);
    return fail(switched_on("bus-busy") ? EBUSY : ETIMEDOUT);
  }
  if (switched_on("unplugged")) reset_seen = NO_PULSE;
  int is_awake = reset_seen == PULSED || address != 0x3c || !switched_on("needs-reset");
  int answers = switched_on(name) && !switched_on("unplugged") && is_awake;
  int cut = answers && !reading && breaks_off(&i2c_seed, &count);
  /* Nine clocks a byte, the address byte included, and about two for start and stop. */
  hold_wire(start, 9.0 * (answers ? count + 1 : 1) + 2, setting("BOARD_I2C_HZ", 400000));
  if (answers && reading) memset(bytes, 0, count);
  else if (answers) record(start, bytes, count, "i2c %s %02x", d->name, address);
  else record(start, NULL, 0, "nack %s %02x", d->name, address);
  pthread_mutex_unlock(&i2c_wire);
  return answers && !cut ? 0 : fail(EREMOTEIO);
}

static int smbus(struct device *d, struct i2c_smbus_ioctl_data *call) {
  uint8_t bytes[I2C_SMBUS_BLOCK_MAX + 1] = {call->command};
  if (call->read_write == I2C_SMBUS_READ) {
    if (call->data) call->data->word = 0;
    return i2c_message(d, d->address, bytes, 1, 1);
  }
  switch (call->size) {
    case I2C_SMBUS_QUICK: return i2c_message(d, d->address, bytes, 0, 0);
    case I2C_SMBUS_BYTE: return i2c_message(d, d->address, bytes, 1, 0);
    case I2C_SMBUS_BYTE_DATA:
      bytes[1] = call->data->byte;
      return i2c_message(d, d->address, bytes, 2, 0);
    case I2C_SMBUS_I2C_BLOCK_BROKEN:
    case I2C_SMBUS_I2C_BLOCK_DATA:
      if (call->data->block[0] > I2C_SMBUS_BLOCK_MAX) return fail(EINVAL);
      memcpy(bytes + 1, call->data->block + 1, call->data->block[0]);
      return i2c_message(d, d->address, bytes, call->data->block[0] + 1, 0);
    default: return fail(EOPNOTSUPP);
  }
}

static int has_driver(unsigned address) {
  char name[32];
  snprintf(name, sizeof name, "driver-%02x", address);
  return switched_on(name);
}

static int i2c_ioctl(struct device *d, unsigned request, void *arg) {
  switch (request) {
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
      if ((uintptr_t)arg > 0x7f) return fail(EINVAL);
      if (request == I2C_SLAVE && has_driver((uintptr_t)arg)) return fail(EBUSY);
      d->address = (uintptr_t)arg;
      return 0;
    case I2C_FUNCS:
      *(unsigned long *)arg = I2C_FUNC_SMBUS_EMUL | (switched_on("smbus-only") ? 0 : I2C_FUNC_I2C);
      return 0;
    case I2C_SMBUS: return smbus(d, arg);
    case I2C_RDWR: {
      struct i2c_rdwr_ioctl_data *call = arg;
      if (switched_on("smbus-only")) return fail(EOPNOTSUPP);
      if (call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS) return fail(EINVAL);
      for (struct i2c_msg *m = call->msgs; m < call->msgs + call->nmsgs; m++) {
        if (m->len > I2C_MAX_MESSAGE) return fail(EINVAL);
        if (i2c_message(d, m->addr, m->buf, m->len, m->flags & I2C_M_RD)) return -1;
      }
      return call->nmsgs;
    }
    default: return fail(ENOTTY);
  }
}

/* ---- SPI: 8-bit words only, as on a Raspberry Pi. Nothing acknowledges, so unplugging fails no write ---- */

static int spi_message(struct device *d, struct spi_ioc_transfer *parts, unsigned count) {
  long total = 0, padded = 0;
  for (unsigned i = 0; i < count; i++) {
    if (parts[i].bits_per_word && parts[i].bits_per_word != 8) return fail(EINVAL);
    total += parts[i].len;
    padded += (parts[i].len + 127) & ~127u; /* arm64 kernels align each part for DMA */
  }
  if (padded > setting("BOARD_SPI_BUFSIZ", 4096)) return fail(EMSGSIZE);
  if (switched_on("spi-error")) return fail(EIO);
  pthread_mutex_lock(&spi_wire);
  int cut = 0;
  for (struct spi_ioc_transfer *p = parts; p < parts + count && !cut; p++) {
    uint64_t start = now_us();
    uint32_t hz = p->speed_hz ? p->speed_hz : d->hz;
    size_t length = p->len;
    cut = breaks_off(&spi_seed, &length);
    hold_wire(start, 8.0 * length, hz);
    record(start, (uint8_t *)(uintptr_t)p->tx_buf, p->tx_buf ? length : 0, "spi %s %u %u %s", d->name, hz,
           d->mode, cut ? "cut" : "whole");
    if (p->rx_buf) memset((void *)(uintptr_t)p->rx_buf, 0, p->len);
  }
  pthread_mutex_unlock(&spi_wire);
  return cut ? fail(EIO) : total;
}

static int spi_ioctl(struct device *d, unsigned request, void *arg) {
  /* A setting waits while another program's transfer has the controller. */
  if (_IOC_NR(request) != 0) may_wait("an SPI setting");
  switch (request) {
    case SPI_IOC_RD_MODE: *(uint8_t *)arg = d->mode; return 0;
    case SPI_IOC_WR_MODE: d->mode = *(uint8_t *)arg; return 0;
    case SPI_IOC_RD_MODE32: *(uint32_t *)arg = d->mode; return 0;
    case SPI_IOC_WR_MODE32: d->mode = *(uint32_t *)arg; return 0;
    case SPI_IOC_RD_LSB_FIRST: *(uint8_t *)arg = 0; return 0;
    case SPI_IOC_WR_LSB_FIRST: return *(uint8_t *)arg ? fail(EINVAL) : 0;
    case SPI_IOC_RD_BITS_PER_WORD: *(uint8_t *)arg = 8; return 0;
    case SPI_IOC_WR_BITS_PER_WORD: return *(uint8_t *)arg & ~8 ? fail(EINVAL) : 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: *(uint32_t *)arg = d->hz; return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ:
      if (!*(uint32_t *)arg) return fail(EINVAL);
      d->hz = *(uint32_t *)arg;
      return 0;
  }
  if (_IOC_TYPE(request) != SPI_IOC_MAGIC || _IOC_NR(request) != 0) return fail(ENOTTY);
  if (_IOC_SIZE(request) % sizeof(struct spi_ioc_transfer)) return fail(EINVAL);
  return spi_message(d, arg, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
}

/* ---- GPIO, character device v2 ---- */

/* Copies the short text in one of the board's files, if that file exists. */
static void read_name(const char *file, char *name) {
  char path[PATH_MAX];
  int fd = syscall(SYS_openat, AT_FDCWD, on_board(path, file), O_RDONLY | O_CLOEXEC);
  if (fd < 0) return;
  syscall(SYS_read, fd, name, GPIO_MAX_NAME_SIZE - 1);
  REAL(close)(fd);
}

/* Copies the name of whoever has the line, in this process or outside it. Returns whether anybody does. */
static int find_consumer(struct device *chip, unsigned line, char *consumer) {
  char name[32];
  strncpy(consumer, consumers[chip->chip][line], GPIO_MAX_NAME_SIZE);
  snprintf(name, sizeof name, "held-%u", line);
  if (chip->chip == 0) read_name(name, consumer);
  if (chip->is_header && (line == 7 || line == 8) && switched_on("dev/spidev0.0"))
    sprintf(consumer, "spi0 CS%u", 8 - line);
  return *consumer != 0;
}

/* A Raspberry Pi hands out these lines, and the bus is then dead until a reboot. */
static int belongs_to_bus(struct device *chip, unsigned line) {
  return chip->is_header && (((line == 2 || line == 3) && switched_on("dev/i2c-1")) ||
                             ((line == 10 || line == 11) && switched_on("dev/spidev0.0")));
}

static void record_pins(struct device *d, uint64_t mask) {
  char text[GPIO_V2_LINES_MAX * 8] = "", *at = text;
  for (unsigned i = 0; i < d->line_count; i++) {
    struct pin *pin = &pins[d->chip][d->lines[i]];
    if (!(mask >> i & 1)) continue;
    at += sprintf(at, " %u=%c", d->lines[i], pin->is_output ? '0' + pin->level : 'z');
    if (d->chip == 0 && d->lines[i] == 25) reset_seen = !pin->level ? IN_RESET : reset_seen ? PULSED : NO_PULSE;
  }
  if (*text) record(now_us(), NULL, 0, "gpio %s%s", d->name, text);
}

/* As in the kernel, the first attribute that covers a line counts. */
static struct gpio_v2_line_attribute *attribute(struct gpio_v2_line_config *config, unsigned id, unsigned i) {
  for (unsigned n = 0; n < config->num_attrs; n++)
    if (config->attrs[n].attr.id == id && config->attrs[n].mask >> i & 1) return &config->attrs[n].attr;
  return NULL;
}

static void configure_lines(struct device *d, struct gpio_v2_line_config *config) {
  uint64_t directed = 0;
  d->active_low = 0;
  for (unsigned i = 0; i < d->line_count; i++) {
    struct gpio_v2_line_attribute *own = attribute(config, GPIO_V2_LINE_ATTR_ID_FLAGS, i);
    struct gpio_v2_line_attribute *output = attribute(config, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, i);
    uint64_t flags = own ? own->flags : config->flags;
    if (flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW) d->active_low |= 1ull << i;
    /* With no direction, the line stays as it is. */
    if (!(flags & (GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_OUTPUT))) continue;
    directed |= 1ull << i;
    struct pin *pin = &pins[d->chip][d->lines[i]];
    pin->is_output = !!(flags & GPIO_V2_LINE_FLAG_OUTPUT);
    pin->level = pin->is_output && ((output ? output->values : 0) ^ d->active_low) >> i & 1;
  }
  record_pins(d, directed);
}

static int is_valid(struct gpio_v2_line_config *config) {
  uint64_t both_ways = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_OUTPUT;
  for (unsigned i = 0; i < 5; i++)
    if (config->padding[i]) return 0;
  if (config->flags & GPIO_V2_LINE_FLAG_EDGE_RISING && !(config->flags & GPIO_V2_LINE_FLAG_INPUT)) return 0;
  return config->num_attrs <= GPIO_V2_LINE_NUM_ATTRS_MAX && (config->flags & both_ways) != both_ways;
}

/* ---- GPIO inputs. Their request is a pipe, named edges-LINE for each line, into which board.js writes changes ---- */

#define EDGES (GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)
#define BIASES (GPIO_V2_LINE_FLAG_BIAS_PULL_UP | GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN | GPIO_V2_LINE_FLAG_BIAS_DISABLED)
enum { MOST_EVENTS = 16 * GPIO_V2_LINES_MAX, PIPE_BYTES = 65536 };
struct change { uint64_t at_ns; uint32_t line, level; };

static int open_edges(struct gpio_v2_line_request *r) {
  char name[32], first[PATH_MAX], path[PATH_MAX];
  for (unsigned i = 0; i < r->num_lines; i++) {
    snprintf(name, sizeof name, "edges-%u", r->offsets[i]);
    unlink(on_board(i ? path : first, name));
    if (i ? link(first, path) : mkfifo(first, 0600)) return -1;
  }
  return syscall(SYS_openat, AT_FDCWD, first, O_RDWR | O_CLOEXEC);
}

/* A line that nothing drives follows its pull. */
static int input_level(struct device *d, unsigned line) {
  char name[32], level[GPIO_MAX_NAME_SIZE] = "";
  snprintf(name, sizeof name, "level-%u", line);
  read_name(name, level);
  return *level ? *level == '1' : !!(d->input_flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP);
}

/* As in the kernel, a full queue drops its oldest edge. The reader has to take all that are left. */
static ssize_t read_edges(struct device *d, int fd, struct gpio_v2_line_event *events, size_t size) {
  static struct change changes[PIPE_BYTES / sizeof(struct change)];
  char chip[48];
  if (!(fcntl(fd, F_GETFL) & O_NONBLOCK)) may_wait("waiting for an edge");
  if (size < d->queue_length * sizeof *events) return fail(EINVAL);
  ssize_t got = REAL(read)(fd, changes, sizeof changes);
  snprintf(chip, sizeof chip, "dev/%s", d->name);
  if (!switched_on(chip)) return fail(ENODEV);
  if (got < 0) return -1;
  size_t count = got / sizeof *changes, given = 0;
  for (size_t i = count > d->queue_length ? count - d->queue_length : 0; i < count; i++) {
    int rises = changes[i].level != !!(d->input_flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW);
    if (!(d->input_flags & (rises ? GPIO_V2_LINE_FLAG_EDGE_RISING : GPIO_V2_LINE_FLAG_EDGE_FALLING))) continue;
    events[given++] = (struct gpio_v2_line_event){
        .timestamp_ns = changes[i].at_ns,
        .id = rises ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
        .offset = changes[i].line};
  }
  return given ? (ssize_t)(given * sizeof *events) : fail(EAGAIN);
}

/* ---- GPIO requests ---- */

static int request_lines(struct device *chip, struct gpio_v2_line_request *r) {
  char consumer[GPIO_MAX_NAME_SIZE], text[GPIO_V2_LINES_MAX * 4] = "", *at = text;
  if (!r->num_lines || r->num_lines > GPIO_V2_LINES_MAX || !is_valid(&r->config)) return fail(EINVAL);
  for (unsigned i = 0; i < 5; i++)
    if (r->padding[i]) return fail(EINVAL);
  for (unsigned i = 0; i < r->num_lines; i++) {
    if (r->offsets[i] >= GPIO_LINES) return fail(EINVAL);
    if (find_consumer(chip, r->offsets[i], consumer)) return fail(EBUSY);
    for (unsigned j = 0; j < i; j++)
      if (r->offsets[j] == r->offsets[i]) return fail(EBUSY);
  }
  int has_edges = !!(r->config.flags & EDGES);
  if (__builtin_popcountll(r->config.flags & BIASES) > 1) return fail(EINVAL);
  if (has_edges && switched_on("no-interrupts")) return fail(ENXIO);
  r->fd = has_edges ? open_edges(r) : syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDWR | O_CLOEXEC);
  if (r->fd < 0 || r->fd >= MAX_FD) return fail(EMFILE);
  struct device *d = &devices[r->fd];
  *d = *chip;
  d->kind = GPIO_REQUEST;
  d->line_count = r->num_lines;
  d->input_flags = has_edges ? r->config.flags : 0;
  d->queue_length = r->event_buffer_size > MOST_EVENTS ? MOST_EVENTS : r->event_buffer_size ?: 16 * r->num_lines;
  for (unsigned i = 0; i < r->num_lines; i++) {
    d->lines[i] = r->offsets[i];
    snprintf(consumers[d->chip][d->lines[i]], GPIO_MAX_NAME_SIZE, "%.31s", *r->consumer ? r->consumer : "?");
    at += sprintf(at, " %u", d->lines[i]);
    if (belongs_to_bus(chip, d->lines[i])) record(now_us(), NULL, 0, "harm GPIO %u taken from its bus", d->lines[i]);
  }
  record(now_us(), NULL, 0, "open %d:%d %s%s", getpid(), r->fd, d->name, text);
  configure_lines(d, &r->config);
  return 0;
}

static int gpio_chip_ioctl(struct device *d, unsigned request, void *arg) {
  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL: {
      struct gpiochip_info *info = arg;
      strcpy(info->name, d->name);
      memcpy(info->label, d->label, sizeof info->label);
      info->lines = GPIO_LINES;
      return 0;
    }
    case GPIO_V2_GET_LINEINFO_IOCTL: {
      struct gpio_v2_line_info *info = arg;
      if (info->offset >= GPIO_LINES) return fail(EINVAL);
      sprintf(info->name, "GPIO%u", info->offset);
      info->flags = pins[d->chip][info->offset].is_output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT;
      if (find_consumer(d, info->offset, info->consumer)) info->flags |= GPIO_V2_LINE_FLAG_USED;
      return 0;
    }
    case GPIO_V2_GET_LINE_IOCTL: return request_lines(d, arg);
    default: return fail(EINVAL);
  }
}

static int gpio_request_ioctl(struct device *d, unsigned request, void *arg) {
  struct gpio_v2_line_values *values = arg;
  switch (request) {
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
      if (!is_valid(arg)) return fail(EINVAL);
      configure_lines(d, arg);
      return 0;
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
      if (!values->mask) return fail(EINVAL);
      for (unsigned i = 0; i < d->line_count; i++)
        if (values->mask >> i & 1 && !pins[d->chip][d->lines[i]].is_output) return fail(EPERM);
      for (unsigned i = 0; i < d->line_count; i++)
        if (values->mask >> i & 1) pins[d->chip][d->lines[i]].level = (values->bits ^ d->active_low) >> i & 1;
      record_pins(d, values->mask);
      return 0;
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      if (!values->mask) return fail(EINVAL);
      values->bits = 0;
      for (unsigned i = 0; i < d->line_count; i++)
        values->bits |= (uint64_t)(d->input_flags ? input_level(d, d->lines[i]) : pins[d->chip][d->lines[i]].level) << i;
      values->bits = (values->bits ^ d->active_low) & values->mask;
      return 0;
    default: return fail(EINVAL);
  }
}

static int gpio_ioctl(struct device *d, unsigned request, void *arg) {
  int reaches_chip = d->kind == GPIO_REQUEST || request == GPIO_V2_GET_LINE_IOCTL;
  if (reaches_chip && !strcmp(d->label, "pca9555")) may_wait("a call to a GPIO expander");
  pthread_mutex_lock(&gpio_lock);
  int result = (d->kind == GPIO_CHIP ? gpio_chip_ioctl : gpio_request_ioctl)(d, request, arg);
  pthread_mutex_unlock(&gpio_lock);
  return result;
}

/* ---- The C library's entry points ---- */

static enum kind kind_of_path(const char *path) {
  if (log_fd < 0) return OTHER;
  if (!strncmp(path, "/dev/i2c-", 9)) return I2C;
  if (!strncmp(path, "/dev/spidev", 11)) return SPI;
  if (!strncmp(path, "/dev/gpiochip", 13)) return GPIO_CHIP;
  return OTHER;
}

static const char *redirect(char *out, const char *path) {
  int ours = kind_of_path(path) != OTHER ||
             (log_fd >= 0 && (!strcmp(path, "/dev") || !strcmp(path, "/dev/") ||
                              !strcmp(path, "/proc/device-tree/compatible") ||
                              !strcmp(path, "/sys/module/spidev/parameters/bufsiz")));
  return ours ? on_board(out, path) : path;
}

static int is_denied(const char *path) {
  return kind_of_path(path) != OTHER && switched_on("denied") && switched_on(path);
}

static struct device *device_of(int fd) {
  return fd >= 0 && fd < MAX_FD && devices[fd].kind != OTHER ? &devices[fd] : NULL;
}

/* A link, such as a Pi 5's gpiochip4, opens the chip that it points to. */
static void identify_chip(struct device *d, const char *file) {
  char target[sizeof d->name] = "", name[48];
  if (readlink(file, target, sizeof target - 1) > 0) strcpy(d->name, target);
  d->chip = atoi(d->name + strlen("gpiochip")) % GPIO_CHIPS;
  snprintf(name, sizeof name, "dev/%s", d->name);
  read_name(name, d->label);
  d->is_header = !strncmp(d->label, "pinctrl-", 8);
}

int open64(const char *path, int flags, ...) {
  va_list args;
  va_start(args, flags);
  mode_t mode = va_arg(args, mode_t);
  va_end(args);
  char moved[PATH_MAX];
  enum kind kind = kind_of_path(path);
  if (kind != OTHER && switched_on("container")) return fail(EPERM);
  if (is_denied(path)) return fail(EACCES);
  if (kind == SPI) may_wait("opening a spidev");
  int fd = REAL(open64)(redirect(moved, path), kind == OTHER ? flags : flags & ~O_CREAT, mode);
  if (kind != OTHER && fd >= 0 && fd < MAX_FD) {
    devices[fd] = (struct device){.kind = kind, .hz = 125000000};
    snprintf(devices[fd].name, sizeof devices[fd].name, "%s", path + strlen("/dev/"));
    if (kind == GPIO_CHIP) identify_chip(&devices[fd], moved);
    record(now_us(), NULL, 0, "open %d:%d %s", getpid(), fd, devices[fd].name);
  }
  return fd;
}
int open(const char *path, int flags, ...) __attribute__((alias("open64")));

static void forget(int fd) {
  struct device *d = device_of(fd);
  if (!d) return;
  for (unsigned i = 0; i < d->line_count; i++) *consumers[d->chip][d->lines[i]] = 0;
  if (d->kind == SPI) may_wait("closing a spidev");
  if (d->kind == GPIO_REQUEST && switched_on("mainline")) {
    /* The lines become inputs, and a Raspberry Pi pulls those from 9 on down. */
    for (unsigned i = 0; i < d->line_count; i++) pins[d->chip][d->lines[i]] = (struct pin){1, d->lines[i] < 9};
    record_pins(d, ~0ull);
    for (unsigned i = 0; i < d->line_count; i++) pins[d->chip][d->lines[i]].is_output = 0;
  }
  record(now_us(), NULL, 0, "close %d:%d", getpid(), fd);
  d->kind = OTHER;
}

int close(int fd) {
  forget(fd);
  return REAL(close)(fd);
}

/* libuv closes files and reads their status through syscall(), not through close() and stat(). */
long syscall(long number, ...) {
  long a[6];
  va_list args;
  va_start(args, number);
  for (int i = 0; i < 6; i++) a[i] = va_arg(args, long);
  va_end(args);
  char moved[PATH_MAX];
  if (number == SYS_close) forget(a[0]);
  if (number == SYS_statx && a[1]) a[1] = (long)redirect(moved, (const char *)a[1]);
  return REAL(syscall)(number, a[0], a[1], a[2], a[3], a[4], a[5]);
}

int access(const char *path, int mode) {
  char moved[PATH_MAX];
  if (mode != F_OK && is_denied(path)) return fail(EACCES);
  return REAL(access)(redirect(moved, path), mode);
}

int scandir64(const char *path, struct dirent64 ***list, int (*keep)(const struct dirent64 *),
              int (*order)(const struct dirent64 **, const struct dirent64 **)) {
  char moved[PATH_MAX];
  return REAL(scandir64)(redirect(moved, path), list, keep, order);
}

/* A Node that shares the system's libuv may call the names without 64. */
int scandir(const char *path, struct dirent ***list, int (*keep)(const struct dirent *),
            int (*order)(const struct dirent **, const struct dirent **)) {
  char moved[PATH_MAX];
  return REAL(scandir)(redirect(moved, path), list, keep, order);
}

DIR *opendir(const char *path) {
  char moved[PATH_MAX];
  return REAL(opendir)(redirect(moved, path));
}

static ssize_t plain_transfer(struct device *d, uint8_t *bytes, size_t count, int reading) {
  if (d->kind == SPI) {
    struct spi_ioc_transfer part = {.len = count};
    *(reading ? &part.rx_buf : &part.tx_buf) = (uintptr_t)bytes;
    return spi_message(d, &part, 1);
  }
  if (d->kind != I2C) return fail(EINVAL);
  if (switched_on("smbus-only")) return fail(EOPNOTSUPP);
  if (count > I2C_MAX_MESSAGE) count = I2C_MAX_MESSAGE; /* the kernel truncates and reports a short write */
  return i2c_message(d, d->address, bytes, count, reading) ? -1 : (ssize_t)count;
}

ssize_t write(int fd, const void *bytes, size_t count) {
  struct device *d = device_of(fd);
  return d ? plain_transfer(d, (uint8_t *)bytes, count, 0) : REAL(write)(fd, bytes, count);
}

/* These drivers make a transfer of each part. After a part that fails, only the count tells. */
ssize_t writev(int fd, const struct iovec *parts, int count) {
  if (!device_of(fd)) return REAL(writev)(fd, parts, count);
  ssize_t total = 0;
  for (int i = 0; i < count; i++) {
    ssize_t written = write(fd, parts[i].iov_base, parts[i].iov_len);
    if (written < 0) return total ? total : -1;
    total += written;
  }
  return total;
}

ssize_t read(int fd, void *bytes, size_t count) {
  struct device *d = device_of(fd);
  if (d && d->input_flags) return read_edges(d, fd, bytes, count);
  return d ? plain_transfer(d, bytes, count, 1) : REAL(read)(fd, bytes, count);
}

/* i2c-bus passes an offset of 0, which makes Node call these; i2c-dev ignores the offset. */
ssize_t pwrite64(int fd, const void *bytes, size_t count, off64_t offset) {
  return device_of(fd) ? write(fd, bytes, count) : REAL(pwrite64)(fd, bytes, count, offset);
}

ssize_t pread64(int fd, void *bytes, size_t count, off64_t offset) {
  return device_of(fd) ? read(fd, bytes, count) : REAL(pread64)(fd, bytes, count, offset);
}

ssize_t pwrite(int fd, const void *bytes, size_t count, off_t offset) { return pwrite64(fd, bytes, count, offset); }

ssize_t pread(int fd, void *bytes, size_t count, off_t offset) { return pread64(fd, bytes, count, offset); }

int ioctl(int fd, unsigned long request, ...) {
  va_list args;
  va_start(args, request);
  void *arg = va_arg(args, void *);
  va_end(args);
  struct device *d = device_of(fd);
  switch (d && request != FIONBIO ? d->kind : OTHER) {
    case I2C: return i2c_ioctl(d, request, arg);
    case SPI: return spi_ioctl(d, request, arg);
    case GPIO_CHIP:
    case GPIO_REQUEST: return gpio_ioctl(d, request, arg);
    default: return REAL(ioctl)(fd, request, arg);
  }
}
