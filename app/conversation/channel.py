"""Frames over one TLS connection, read no faster than the protocol's limits."""

from __future__ import annotations

import asyncio
import time

from tolka.app.conversation.protocol import (
    BYTES_A_SECOND,
    FRAMES_A_SECOND,
    HEADER_BYTES,
    LARGEST_FRAME,
    Json,
    Refusal,
    read_json,
)

SILENCE_SECONDS = 20.0
BURST_SECONDS = 1.0


class Oversized(Refusal):
    """The frame was not read, so the connection is of no more use."""


class Channel:
    def __init__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._reader, self._writer = reader, writer
        self._paid_until = 0.0  # when the frames read so far would have come at the highest rate allowed

    @property
    def certificate(self) -> bytes:
        return self._writer.get_extra_info("ssl_object").getpeercert(binary_form=True) or b""

    async def read(self, largest: int = LARGEST_FRAME) -> Json:
        async with asyncio.timeout(SILENCE_SECONDS):
            size = int.from_bytes(await self._reader.readexactly(HEADER_BYTES), "big")
            if size > largest:
                raise Oversized("size")
            data = await self._reader.readexactly(size)
        now = time.monotonic()
        self._paid_until = max(self._paid_until, now) + max(1 / FRAMES_A_SECOND, size / BYTES_A_SECOND)
        await asyncio.sleep(max(0.0, self._paid_until - now - BURST_SECONDS))
        return read_json(data)

    async def write(self, data: bytes) -> None:
        if self._writer.is_closing():
            raise ConnectionResetError
        self._writer.write(data)
        async with asyncio.timeout(SILENCE_SECONDS):
            await self._writer.drain()

    async def close(self, patience: float = 0.3) -> None:
        """What has been written gets a moment to leave."""
        try:
            self._writer.close()
            async with asyncio.timeout(patience):
                await self._writer.wait_closed()
        except OSError:
            pass
        finally:
            self._writer.transport.abort()
