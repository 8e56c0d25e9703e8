"""Artifacts in an S3-compatible bucket. Imported only when one is set: boto3 is slow to load."""

import threading
from collections.abc import Iterator
from datetime import datetime
from functools import cached_property
from typing import Any

from boto3.exceptions import Boto3Error
from boto3.s3.transfer import TransferConfig
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from storages.backends.s3 import S3Storage

_MB = 1024 * 1024


class BucketStorage(S3Storage):
    failures = (Boto3Error, BotoCoreError, ClientError, OSError)

    def __init__(self, public_url: str | None = None, **options: Any) -> None:
        self._public_url = public_url
        self._connecting = threading.Lock()
        self._resource: Any = None
        client_config = Config(
            signature_version="s3v4",
            s3={"addressing_style": "path" if options.get("endpoint_url") else "auto"},
            # Other S3 servers refuse, or store as content, the checksums that boto3 adds unasked.
            request_checksum_calculation="when_required",
            response_checksum_validation="when_required",
            connect_timeout=3,
            read_timeout=15,
            # The client or the lifecycle tries again; a request should not hang meanwhile.
            retries={"total_max_attempts": 2, "mode": "standard"},
            max_pool_connections=64,
        )
        super().__init__(
            client_config=client_config,
            transfer_config=TransferConfig(use_threads=False),
            max_memory_size=_MB,
            **options,
        )

    @property
    def connection(self) -> Any:
        """One for the process: the default of one a thread costs each of 64 threads megabytes."""
        with self._connecting:
            if self._resource is None:
                self._resource = super().connection
            return self._resource

    @cached_property
    def _signer(self) -> Any:
        # The host is part of the signature, so it must be the one that clients reach.
        return self._create_session().client(
            "s3",
            region_name=self.region_name,
            endpoint_url=self._public_url or self.endpoint_url,
            config=self.client_config,
        )

    def check(self) -> None:
        self.connection.meta.client.head_bucket(Bucket=self.bucket_name)

    def entries(self, prefix: str) -> Iterator[tuple[str, datetime]]:
        for entry in self.bucket.objects.filter(Prefix=f"{prefix}/"):
            yield entry.key, entry.last_modified

    def upload_url(self, name: str, seconds: int) -> str:
        parameters = {"Bucket": self.bucket_name, "Key": name}
        return str(self._signer.generate_presigned_url("put_object", parameters, seconds))
