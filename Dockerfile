FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/kolk \
    && /opt/kolk/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim-bookworm
RUN groupadd --gid 10001 kolk \
    && useradd --uid 10001 --gid kolk --create-home kolk \
    && install --directory --owner kolk --group kolk --mode 700 /data
COPY --from=build /opt/kolk /opt/kolk
ENV PATH=/opt/kolk/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    KOLK_DATA_DIR=/data \
    KOLK_HOST=0.0.0.0
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
# Everything in one container. docker-compose.yml runs one role in each instead.
CMD ["kolk", "serve"]
