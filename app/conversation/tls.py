"""TLS 1.3 from the standard library, with a certificate that is made for one conversation and pinned by its hash."""

from __future__ import annotations

import hashlib
import secrets
import ssl
import tempfile
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple


class Identity(NamedTuple):
    pem: bytes  # the certificate and its key; the key is locked with `password`
    password: bytes
    fingerprint: bytes


def fingerprint_of(certificate: bytes) -> bytes:
    return hashlib.sha256(certificate).digest()


def new_identity() -> Identity:
    from cryptography import x509  # slow to import, and only starting a conversation needs it
    from cryptography.hazmat.primitives import hashes
    from cryptography.hazmat.primitives.asymmetric import ec
    from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, Encoding, PrivateFormat

    key, now, password = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC), secrets.token_hex(16).encode()
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Tolka")])
    certificate = x509.CertificateBuilder(
        issuer_name=name, subject_name=name, public_key=key.public_key(), serial_number=x509.random_serial_number(),
    ).not_valid_before(now - timedelta(days=1)).not_valid_after(now + timedelta(days=3650)).sign(key, hashes.SHA256())
    locked = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, BestAvailableEncryption(password))
    return Identity(certificate.public_bytes(Encoding.PEM) + locked, password,
                    fingerprint_of(certificate.public_bytes(Encoding.DER)))


def host_context(identity: Identity) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_3
    # The ssl module reads keys only from files. The password is never written beside it.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "identity.pem"
        path.write_bytes(identity.pem)
        context.load_cert_chain(path, password=identity.password)
    return context


def guest_context() -> ssl.SSLContext:
    """No authority vouches for the host: the caller must compare the fingerprint before it sends anything."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.minimum_version = ssl.TLSVersion.TLSv1_3
    context.check_hostname = False
    context.verify_mode = ssl.CERT_NONE
    return context
