# Copy .env.example to .env, fill it in, and run `docker compose up -d --build`.
# docs/operations.md has the rest.

x-kolk: &kolk
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  env_file: .env
  environment:
    KOLK_SECRET_KEY: ${KOLK_SECRET_KEY:?set it in .env}
    KOLK_PUBLIC_URL: ${KOLK_PUBLIC_URL:?set it in .env}
    DATABASE_URL: postgresql://kolk:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/kolk
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
    KOLK_S3_BUCKET: kolk
    KOLK_S3_ENDPOINT_URL: http://seaweedfs:8333
    KOLK_S3_PUBLIC_URL: ${KOLK_S3_PUBLIC_URL:?set it in .env}
    AWS_ACCESS_KEY_ID: kolk
    AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?set it in .env}
    AWS_DEFAULT_REGION: us-east-1
    # These containers get no container engine; a worker on a host that has one serves that queue.
    KOLK_CONTAINER_RUNTIME: "off"
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }
    seaweedfs: { condition: service_healthy }

x-often: &often
  interval: 5s
  timeout: 5s
  retries: 12
  start_period: 20s

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    shm_size: 256mb
    environment:
      POSTGRES_USER: kolk
      POSTGRES_DB: kolk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      <<: *often
      # Over TCP: while it initialises, a temporary server answers on the socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, kolk]

  # It saves nothing, since Kolk keeps nothing there that it needs back.
  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      <<: *often
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]

  seaweedfs:
    image: chrislusf/seaweedfs:4.47
    restart: unless-stopped
    command: [mini, -dir=/data, -s3.port=8333, -bucket=kolk]
    environment:
      AWS_ACCESS_KEY_ID: kolk
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?set it in .env}
    ports:
      - 127.0.0.1:8333:8333
    volumes:
      - artifacts:/data
    healthcheck:
      <<: *often
      # It starts even if it could not make the bucket, so ask for the bucket.
      test:
        - CMD-SHELL
        - >-
          wget -q -O /dev/null http://127.0.0.1:8333/healthz
          && echo s3.bucket.list | weed shell | grep -qw kolk

  migrate:
    <<: *kolk
    command: [kolk, migrate]
    restart: "no"
    depends_on:
      postgres: { condition: service_healthy }

  web:
    <<: *kolk
    command: [kolk, web]
    ports:
      - 127.0.0.1:8000:8000
    healthcheck:
      <<: *often
      # Ready means that the database, Redis, the bucket and a worker all answer.
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/readyz", timeout=4)

  worker:
    <<: *kolk
    command: [kolk, worker]

  beat:
    <<: *kolk
    command: [kolk, beat]

# Fixed, so that KOLK_TRUSTED_PROXIES can name the gateway.
networks:
  default:
    ipam:
      config:
        - subnet: 172.29.84.0/24
          gateway: 172.29.84.1

volumes:
  postgres:
  artifacts:
