//! Messages as frames: the routing prefix, a delimiter, the signature, and four JSON objects.

use std::time::SystemTime;

use bytes::Bytes;
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value as Json, json};
use sha2::Sha256;
use uuid::Uuid;

pub(super) const PROTOCOL_VERSION: &str = "5.3";
const DELIMITER: &[u8] = b"<IDS|MSG>";

/// A message whose signature is right.
#[derive(Clone, Debug, Default)]
pub(super) struct Request {
    /// The way back to its sender.
    pub(super) route: Vec<Bytes>,
    pub(super) header: Json,
    pub(super) kind: String,
    pub(super) content: Json,
}

#[derive(Clone)]
pub(super) struct Signer {
    /// An empty key turns signatures off.
    mac: Option<Hmac<Sha256>>,
    session: String,
}

impl Signer {
    pub(super) fn new(key: &str) -> Signer {
        let mac = || Hmac::new_from_slice(key.as_bytes()).expect("a key may have any length");
        Signer {
            mac: (!key.is_empty()).then(mac),
            session: Uuid::new_v4().to_string(),
        }
    }

    fn digest(&self, parts: &[Bytes]) -> Option<Hmac<Sha256>> {
        let mut mac = self.mac.clone()?;
        for part in parts {
            mac.update(part);
        }
        Some(mac)
    }

    /// `None` if the message is malformed, or its signature is wrong. Nothing is parsed before that is checked.
    pub(super) fn open(&self, frames: &[Bytes]) -> Option<Request> {
        let delimiter = frames.iter().position(|frame| frame == DELIMITER)?;
        let (signature, after) = frames[delimiter + 1..].split_first()?;
        let parts = after.first_chunk::<4>()?;
        if let Some(mac) = self.digest(parts) {
            mac.verify_slice(&hex::decode(signature).ok()?).ok()?;
        }
        let [header, _parent, _metadata, content] = parts;
        let object = |frame: &Bytes| serde_json::from_slice(frame).ok().filter(Json::is_object);
        let header = object(header)?;
        Some(Request {
            route: frames[..delimiter].to_vec(),
            kind: header["msg_type"].as_str()?.into(),
            content: object(content)?,
            header,
        })
    }

    /// A new message. The prefix is the route of a reply, or the topic of a broadcast.
    pub(super) fn seal(
        &self,
        mut prefix: Vec<Bytes>,
        kind: &str,
        parent: &Request,
        content: &Json,
    ) -> Vec<Bytes> {
        let header = json!({
            "msg_id": Uuid::new_v4().to_string(),
            "session": self.session,
            "username": "qsh",
            "date": humantime::format_rfc3339_micros(SystemTime::now()).to_string(),
            "msg_type": kind,
            "version": PROTOCOL_VERSION,
        });
        let empty = json!({});
        let parent = if parent.header.is_object() {
            &parent.header
        } else {
            &empty
        };
        let parts =
            [&header, parent, &empty, content].map(|object| Bytes::from(object.to_string()));
        let signature = self
            .digest(&parts)
            .map(|mac| hex::encode(mac.finalize().into_bytes()));
        prefix.extend([
            Bytes::from_static(DELIMITER),
            signature.unwrap_or_default().into(),
        ]);
        prefix.extend(parts);
        prefix
    }
}
