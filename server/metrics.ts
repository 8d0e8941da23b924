import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";

export const registry = new Registry();

/** Plain numbers that the hot paths add to. They are read only when someone asks for `/metrics`. */
export const tally = { rooms: 0, roomsRefused: 0, clients: 0, ticks: 0, lateTicks: 0, bytesSent: 0, storeErrors: 0 };

function gauge(name: string, help: string, key: keyof typeof tally): void {
  const metric: Gauge = new Gauge({ name, help, registers: [registry], collect: () => metric.set(tally[key]) });
}

function counter(name: string, help: string, key: keyof typeof tally): void {
  const metric: Counter = new Counter({
    name,
    help,
    registers: [registry],
    collect() {
      metric.reset();
      metric.inc(tally[key]);
    },
  });
}

gauge("holdline_rooms", "Rooms open in this process.", "rooms");
gauge("holdline_clients", "Sockets in those rooms.", "clients");
counter("holdline_rooms_refused_total", "New rooms refused because the process was too busy.", "roomsRefused");
counter("holdline_ticks_total", "Ticks of matches being played.", "ticks");
counter("holdline_late_ticks_total", "Those that began a whole tick late, or more.", "lateTicks");
counter("holdline_sent_bytes_total", "Bytes of messages sent to clients.", "bytesSent");
counter("holdline_store_errors_total", "Writes to the store that failed or were overdue.", "storeErrors");

export const tickSeconds = new Histogram({
  name: "holdline_tick_seconds",
  help: "The time that a room takes for a patch and its ticks. One patch in 15 is timed.",
  buckets: [0.00005, 0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.033],
  registers: [registry],
});

export const refusals = new Counter({
  name: "holdline_refusals_total",
  help: "Requests refused, by reason.",
  labelNames: ["reason"],
  registers: [registry],
});

collectDefaultMetrics({ register: registry });
