"""Ports for servers that take seconds to start."""

import socket


def reserved_port():
    """A port that a server can listen on, and that nothing else is given for about a minute.

    A port that is merely free may go to a stand-in or another test process before its server
    binds it. This one is left in TIME_WAIT, which only SO_REUSEADDR and its number get past.
    """
    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        socket.create_connection(listener.getsockname()),
    ):
        # The end that closes first is the one that waits.
        listener.accept()[0].close()
        return listener.getsockname()[1]
