"""moto's S3 server on loopback, behind the real SDK."""

import logging
import secrets

import boto3
from moto.server import ThreadedMotoServer

from tests.support.ports import reserved_port


class S3:
    """Pass `env` to a server. Objects outlive `stop()`, so `start()` ends an outage."""

    def __init__(self):
        self.port, self.bucket = reserved_port(), f"kolk-{secrets.token_hex(4)}"
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = {
            "KOLK_S3_BUCKET": self.bucket,
            "KOLK_S3_ENDPOINT_URL": self.url,
            "AWS_ACCESS_KEY_ID": "testing",
            "AWS_SECRET_ACCESS_KEY": "testing",
            "AWS_DEFAULT_REGION": "us-east-1",
        }
        self.client = boto3.client(
            "s3",
            endpoint_url=self.url,
            aws_access_key_id="testing",
            aws_secret_access_key="testing",
            region_name="us-east-1",
        )

    def start(self):
        logging.getLogger("werkzeug").setLevel(logging.ERROR)
        self._server = ThreadedMotoServer("127.0.0.1", self.port, verbose=False)
        self._server.start()

    def stop(self):
        self._server.stop()
        self._server._server.server_close()

    def names(self):
        listed = self.client.list_objects_v2(Bucket=self.bucket)
        return [entry["Key"] for entry in listed.get("Contents", [])]

    def __enter__(self):
        self.start()
        self.client.create_bucket(Bucket=self.bucket)
        return self

    def __exit__(self, *error):
        self.stop()
