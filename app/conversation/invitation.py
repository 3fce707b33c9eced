"""The code that the host passes on: where to connect, whose certificate to expect, and the secret that admits."""

from __future__ import annotations

import base64
import ipaddress
import re
import struct
import zlib
from typing import NamedTuple

from tolka.app.conversation.utterance import LANGUAGE_CODE
from tolka.engine.errors import TolkaError

LOOPBACK = "127.0.0.1"
SECRET_BYTES = 16
PREFIX = "tolka1-"
LONGEST_PASTE = 5000
_FIELDS = struct.Struct(f"!H32s{SECRET_BYTES}s3s3s")


class Invitation(NamedTuple):
    address: str
    port: int
    fingerprint: bytes  # SHA-256 of the host's certificate
    secret: bytes
    languages: tuple[str, str]  # the host's and the guest's

    @property
    def code(self) -> str:
        data = _FIELDS.pack(self.port, self.fingerprint, self.secret, *(code.encode() for code in self.languages))
        data += ipaddress.ip_address(self.address).packed
        # Letters and digits only, which chat programs leave alone. The dot shows where it ends.
        return PREFIX + base64.b32encode(data + _checksum(data)).decode().rstrip("=").lower() + "."


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big")


def read_invitation(pasted: str) -> Invitation:
    """Line breaks in the code, and any text around it, do no harm."""
    found = re.search(r"tolka(\d{1,3})-([a-z2-7]*)", "".join(pasted[:LONGEST_PASTE].split()).lower())
    if not found:
        raise TolkaError(f"this is not an invitation: it should begin with {PREFIX}")
    if f"tolka{found[1]}-" != PREFIX:
        raise TolkaError("the invitation was made by another version of Tolka")
    try:
        data = base64.b32decode(found[2].upper() + "=" * (-len(found[2]) % 8))
        port, fingerprint, secret, *codes = _FIELDS.unpack_from(data)
        host, guest = (code.rstrip(b"\0").decode() for code in codes)
        if _checksum(data[:-4]) != data[-4:] or not port or not all(map(LANGUAGE_CODE.fullmatch, (host, guest))):
            raise ValueError(pasted)
        address = str(ipaddress.ip_address(data[_FIELDS.size: -4]))
    except (ValueError, struct.error):
        raise TolkaError("the invitation is incomplete or has been changed; copy all of it again") from None
    return Invitation(checked_address(address), port, fingerprint, secret, (host, guest))


def checked_address(text: str) -> str:
    """The address of one computer. Names are not looked up."""
    try:
        address = ipaddress.ip_address(text)
    except ValueError:
        raise TolkaError(f"'{text}' is not an IP address") from None
    if address.is_unspecified or address.is_multicast or "%" in text:
        raise TolkaError(f"{text} is not an address that a guest can connect to")
    return str(address)


def is_loopback(address: str) -> bool:
    return ipaddress.ip_address(address).is_loopback
