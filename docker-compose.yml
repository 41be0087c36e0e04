# There are no built-in secrets. Make them once, keep .env with your backups, and start:
#
#   for name in POSTGRES_PASSWORD REDIS_PASSWORD SCRIPTYARD_OPERATOR_KEY SCRIPTYARD_SECRET_KEY; do
#     echo "$name=$(openssl rand -hex 32)"
#   done >> .env
#   docker compose up --build --wait --scale worker=2
#
# The two passwords go into URLs, so keep them to letters and digits. Any other setting in .env reaches the api and
# the workers, except for those that this file fixes below. It needs Compose 2.24 or later. To run a load test:
#
#   SCENARIO=smoke docker compose --profile loadtest run --rm k6
name: scriptyard

x-settings: &settings # A .env that was written for `npm start` must not move the service inside its container. See PUBLISH_PORT.
  HOST: 0.0.0.0
  PORT: "8787"
  DATABASE_URL: postgres://scriptyard:${POSTGRES_PASSWORD:?see the top of docker-compose.yml}@postgres:5432/scriptyard
  REDIS_URL: redis://:${REDIS_PASSWORD:?see the top of docker-compose.yml}@redis:6379
  SCRIPTYARD_OPERATOR_KEY: ${SCRIPTYARD_OPERATOR_KEY:?see the top of docker-compose.yml}
  SCRIPTYARD_SECRET_KEY: ${SCRIPTYARD_SECRET_KEY:?see the top of docker-compose.yml}
  # These too may come from the shell, which then wins over .env.
  SCRIPTYARD_PREVIOUS_SECRET_KEY: ${SCRIPTYARD_PREVIOUS_SECRET_KEY:-}
  SCRIPTYARD_PUBLIC_URL: ${SCRIPTYARD_PUBLIC_URL:-}
  SCRIPTYARD_EMBED_ORIGINS: ${SCRIPTYARD_EMBED_ORIGINS:-}
  SCRIPTYARD_ISOLATION: ${SCRIPTYARD_ISOLATION:-}
  SCRIPTYARD_EGRESS_ALLOW: ${SCRIPTYARD_EGRESS_ALLOW:-}
  SCRIPTYARD_EGRESS_PROXY: ${SCRIPTYARD_EGRESS_PROXY:-}
  SCRIPTYARD_EGRESS_NO_PROXY: ${SCRIPTYARD_EGRESS_NO_PROXY:-}

# By default Docker keeps every line, and the api writes one for each request.
x-logging: &logging
  driver: json-file
  options: { max-size: 20m, max-file: "5" }

# The image brings the user and the health check.
x-scriptyard: &scriptyard
  build: .
  env_file: [{ path: .env, required: false }]
  init: true
  restart: unless-stopped
  logging: *logging
  # Running work gets 30 s after SIGTERM, and Docker's default would kill it after 10.
  stop_grace_period: 40s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  api:
    <<: *scriptyard
    environment:
      <<: *settings
      SCRIPTYARD_ROLE: api
    # Loopback unless asked: a published port bypasses the host's firewall, and the api speaks plain HTTP.
    ports: ["${PUBLISH_HOST:-127.0.0.1}:${PUBLISH_PORT:-8787}:8787"]

  worker:
    <<: *scriptyard
    environment:
      <<: *settings
      SCRIPTYARD_ROLE: worker

  postgres:
    image: postgres:17-bookworm
    user: postgres
    restart: unless-stopped
    logging: *logging
    command: [postgres, -c, max_connections=200]
    shm_size: 256mb
    environment:
      POSTGRES_USER: scriptyard
      POSTGRES_DB: scriptyard
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see the top of docker-compose.yml}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: on the first start, a temporary server answers on the Unix socket and then goes away.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, scriptyard]
      interval: 5s
      timeout: 3s
      start_period: 30s

  redis:
    image: redis:7.4-bookworm
    user: redis
    restart: unless-stopped
    logging: *logging
    command:
      - redis-server
      - --appendonly
      - "yes"
      # An evicted key would delay a job.
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?see the top of docker-compose.yml}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?see the top of docker-compose.yml}
    volumes: ["redis:/data"]
    healthcheck:
      # -e: without it, an error such as LOADING still exits with 0.
      test: [CMD, redis-cli, -e, ping]
      interval: 5s
      timeout: 3s
      start_period: 30s

  k6:
    profiles: [loadtest]
    image: grafana/k6:1.3.0
    logging: *logging
    working_dir: /scriptyard
    command: [run, "loadtest/k6/${SCENARIO:-smoke}.js"]
    environment:
      SCRIPTYARD_URL: http://api:8787
      SCRIPTYARD_OPERATOR_KEY: ${SCRIPTYARD_OPERATOR_KEY:?see the top of docker-compose.yml}
      K6_NO_USAGE_REPORT: "true"
      # Passed on only where they are set.
      RATE:
      DURATION:
    volumes: ["./loadtest:/scriptyard/loadtest:ro"]
    depends_on:
      api: { condition: service_healthy }
      worker: { condition: service_healthy }

volumes:
  postgres:
  redis:
