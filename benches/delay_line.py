"""A distant database: `delay_line.py PORT TARGET_PORT` holds back all that is sent to it."""

import contextlib
import socket
import sys
import threading
import time

DELAY_SECONDS = 0.001


def carry(source: socket.socket, sink: socket.socket, delay: float) -> None:
    sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    with contextlib.suppress(OSError):
        while data := source.recv(1 << 18):
            if delay:
                time.sleep(delay)
            sink.sendall(data)
        sink.shutdown(socket.SHUT_WR)


def main(port: int, target: int) -> None:
    with socket.create_server(("127.0.0.1", port)) as listener:
        print("listening", flush=True)
        while True:
            near, _ = listener.accept()
            far = socket.create_connection(("127.0.0.1", target))
            for way in ((near, far, DELAY_SECONDS), (far, near, 0)):
                threading.Thread(target=carry, args=way, daemon=True).start()


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
