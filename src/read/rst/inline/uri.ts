/** Addresses: those that are links wherever they stand in text, and those that targets spell out. */
import { isEscaped, unescaped } from "../characters.js";
import { mayEndAt, mayStartAt } from "./boundaries.js";

/** Registered schemes. Other words before a colon, as in `signal:noise`, start no link; nor do script schemes. */
const SCHEMES = ` about acap addbook afp afs aim callto castanet chttp cid crid dav dict dns eid fax feed file finger freenet ftp ftps git go gopher gsm-sms h323 h324 hdl hnews http https hydra iioploc ilu im imap info ior ipp irc ircs iris.beep iseek jar jdbc ldap lifn lrq mailbox mailserver mailto md5 mid mocha modem mtqp mupdate news nfs nntp opaquelocktoken phone pop pop3 pres printer prospero rdar res rtsp rvp rwhois rx sdp service sftp shttp sip sips smb snews snmp soap.beep soap.beeps ssh t120 tag tcp tel telephone telnet tftp tip tn3270 tv urn uuid vemmi videotex view-source wais whodp whois++ x-man-page xmlrpc.beep xmlrpc.beeps xmpp z39.50r z39.50s `;
const LONGEST_SCHEME = 15;

const SCHEME_CHARACTER = /[a-zA-Z0-9.+-]/;
const URI_RUN = /[-\w.!~*'()[\];/:@&=+$,%?#\\]*/y;
const MAILBOX_CHARACTER = /[-\w!~*'{|}/#?^`&=+$%\\]/;
const HOST_RUN = /[-\w!~*'{|}/#?^`&=+$%\\.]*/y;
/** Other marks at the end of an address belong to the sentence. */
const LAST_CHARACTER = /[\w~*/=+]/;
const ANCHOR = /[:@]/g;

interface StandaloneLink {
  start: number;
  end: number;
  url: string;
}

export function nextStandaloneLink(text: string, from: number): StandaloneLink | undefined {
  for (ANCHOR.lastIndex = from; ANCHOR.test(text); ) {
    const at = ANCHOR.lastIndex - 1;
    const link = text[at] === ":" ? uriAround(text, at, from) : emailAround(text, at, from);
    if (link) return link;
  }
  return undefined;
}

function uriAround(text: string, colon: number, floor: number): StandaloneLink | undefined {
  if (text[colon + 1] === " " || colon + 1 === text.length) return undefined;
  let start = colon;
  while (start > Math.max(floor, colon - LONGEST_SCHEME) && SCHEME_CHARACTER.test(text.charAt(start - 1))) start--;
  while (start < colon && !(mayStartAt(text, start) && isScheme(text.slice(start, colon)))) start++;
  const end = start < colon ? endOfAddress(text, colon + 1, URI_RUN) : undefined;
  return end === undefined ? undefined : { start, end, url: unescaped(text.slice(start, end)) };
}

function emailAround(text: string, at: number, floor: number): StandaloneLink | undefined {
  if (isEscaped(text, at) || text[at + 1] === ".") return undefined;
  const isMailbox = (index: number) => index >= floor && MAILBOX_CHARACTER.test(text.charAt(index));
  let start = at;
  while (isMailbox(start - 1) || (start < at && text[start - 1] === "." && isMailbox(start - 2))) start--;
  while (start < at && (text[start] === "." || !mayStartAt(text, start))) start++;
  const end = start < at ? endOfAddress(text, at + 2, HOST_RUN) : undefined;
  if (end === undefined || !MAILBOX_CHARACTER.test(text.charAt(at + 1))) return undefined;
  return { start, end, url: `mailto:${unescaped(text.slice(start, end))}` };
}

/** The last place after `from` at which an address made of `run` can end. */
function endOfAddress(text: string, from: number, run: RegExp): number | undefined {
  run.lastIndex = from;
  if (!run.test(text)) return undefined;
  for (let end = run.lastIndex; end > from; end--) {
    if (text[end] === ">" || (LAST_CHARACTER.test(text.charAt(end - 1)) && mayEndAt(text, end))) return end;
  }
  return undefined;
}

function isScheme(word: string): boolean {
  return SCHEMES.includes(` ${word.toLowerCase()} `);
}

export function startsWithScheme(address: string): boolean {
  return /^[a-z][a-z0-9.+-]*:\S/i.test(address) || isEmail(address);
}

function isEmail(address: string): boolean {
  const at = address.indexOf("@");
  const link = at > 0 ? emailAround(address, at, 0) : undefined;
  return link?.start === 0 && link.end === address.length;
}

/** An address as written, where white space counts only if it is escaped. */
export function urlOf(written: string): string {
  const url = written.replace(/\\(.)|\s+|\\$/gs, (_, escaped = "") => (escaped === "\n" ? " " : escaped));
  return isEmail(url) ? `mailto:${url}` : url;
}
