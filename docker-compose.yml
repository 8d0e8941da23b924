# One server:  docker compose up -d
# A cluster:   docker compose --profile cluster up -d proxy   (see docs/hosting.md for its two settings)

x-member: &member
  build: .
  profiles: [cluster]
  restart: unless-stopped
  depends_on:
    redis: { condition: service_started }
    postgres: { condition: service_healthy }

x-member-environment: &member-environment
  HOLDLINE_TRUST_PROXY: "true"
  HOLDLINE_REDIS: redis://redis:6379
  HOLDLINE_DATABASE: postgres://holdline@postgres/holdline
  PGPASSWORD: ${POSTGRES_PASSWORD:-}

services:
  holdline:
    build: .
    restart: unless-stopped
    ports: ["2567:2567"]
    volumes: ["data:/data"]

  proxy:
    image: caddy:2-alpine
    profiles: [cluster]
    restart: unless-stopped
    depends_on: [a, b]
    ports: ["80:80", "443:443"]
    environment:
      SITE: ${SITE:-http://localhost}
    volumes: ["./server/Caddyfile:/etc/caddy/Caddyfile:ro", "certificates:/data"]

  a:
    <<: *member
    environment:
      <<: *member-environment
      HOLDLINE_PUBLIC_URL: ${SITE:-http://localhost}/a

  b:
    <<: *member
    environment:
      <<: *member-environment
      HOLDLINE_PUBLIC_URL: ${SITE:-http://localhost}/b

  redis:
    image: redis:7-alpine
    profiles: [cluster]
    restart: unless-stopped
    # It holds only which process has which room, and the processes fill that in again.
    command: ["redis-server", "--save", ""]

  postgres:
    image: postgres:17-alpine
    profiles: [cluster]
    restart: unless-stopped
    environment:
      POSTGRES_USER: holdline
      # There is no default: PostgreSQL will not start without one.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "holdline"]
      interval: 3s
      retries: 20

volumes:
  data:
  postgres:
  certificates:
