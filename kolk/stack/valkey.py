"""The embedded Valkey. It saves nothing, since nothing in it is needed after a restart."""

import socket

from kolk.datadir import DataDir
from kolk.stack.processes import Child
from kolk.stack.programs import valkey_server


class Valkey:
    def __init__(self, data: DataDir) -> None:
        self.data = data
        self.child = Child(
            "Valkey",
            [
                str(valkey_server()),
                *("--port", "0", "--save", "", "--appendonly", "no", "--loglevel", "warning"),
                *("--unixsocket", str(data.valkey_socket), "--unixsocketperm", "700"),
            ],
            env={"LC_ALL": "C"},
            log=data.logs / "valkey.log",
            cwd=data.root,
            pid_file=data.root / "valkey.pid",
        )

    def start(self) -> None:
        self.data.create_sockets_folder()
        self.child.start()
        self.child.wait_until(self._answers)

    def _answers(self) -> bool:
        with socket.socket(socket.AF_UNIX) as probe:
            return probe.connect_ex(str(self.data.valkey_socket)) == 0
