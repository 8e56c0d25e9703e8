import select
from typing import Any

from django.db.backends.postgresql import base


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        """Skip pooled connections that the server has hung up on.

        The pool's own check costs a round trip at every use and sleeps between dead connections.
        An idle connection has something to read only when the server has said goodbye.
        """
        while True:
            connection = super().get_new_connection(conn_params)
            poll = select.poll()
            poll.register(connection.fileno(), select.POLLIN)
            if not self.pool or not poll.poll(0):
                return connection
            connection.close()
            self.pool.putconn(connection)
