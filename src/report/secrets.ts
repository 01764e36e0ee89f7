const MASK = '*';

/** JWTs, and mixed runs too long to be a word or a client ID, which is public. */
const TOKEN = /\beyJ[\w-]{8,}(?:\.[\w-]*){0,4}|(?<![\w-])(?=[\w-]*\d)(?=[\w-]*[a-z])[\w-]{48,}/gi;

export const SECRET_NAME = String.raw`(?:secret(?:[-_]?key)?|passw(?:or)?d|passphrase|pwd|api[-_]?key|private[-_]?key)`;
const QUOTE = '["\'`]';
/** `process.env.SECRET`, or a call or an index with one string. */
const SETTING = String.raw`[\w$.?]{1,80}(?:[([]${QUOTE}\w{1,80}${QUOTE}[)\]])?`;
/** `name: `, `name = `, `name: string = `, `name => `, and any of them up to a fallback: after `||`, or as in `getenv('NAME', `. */
const IS = String.raw`\\?["']?\]?\s{0,20}(?:: ?string ?=|=>|:=|[:=])\s{0,80}(?:${SETTING}\s{0,80}(?:\|\||\?\?|or\b)\s{0,80}|[\w.]{1,80}\(${QUOTE}\w{1,80}${QUOTE},\s{0,80})?`;
/** A string's content, not the code between two strings, as in `'password=' + password + '&'`. */
const CONTENT = String.raw`(?![\s+,;)])[^"'\`\n]+`;

/** Each captures the name that gives a secret away, and ends with the secret. */
const NAMED_SECRETS = [
  // client_secret: "…'…", up to the quote that opened it
  ...['"', "'"].map(
    (quote) => String.raw`(${SECRET_NAME}${IS}${quote})(?![\s+,;)])(?:\\.|[^${quote}\\\n])+`,
  ),
  // {\"client_secret\":\"…\"}
  String.raw`(${SECRET_NAME}${IS}\\")[^"\\\n]+`,
  // X-Api-Key: …
  String.raw`(\bx-[\w-]{0,20}${SECRET_NAME}: ?)[\w.~+/=-]{4,}`,
  // client_secret: `…`
  `(${SECRET_NAME}${IS}${QUOTE})${CONTENT}`,
  // append('client_secret', '…')
  String.raw`(\(${QUOTE}[\w-]{0,20}${SECRET_NAME}${QUOTE},\s{0,80}${QUOTE})${CONTENT}`,
  // PASSWORD=${NAME:-…}
  String.raw`((?:${SECRET_NAME}|token)="?\$\{\w{1,80}:?-)[^}\s]+`,
  // curl -u user:…
  String.raw`(\s(?:-u|--user) ["']?[\w.@-]{1,80}:)[^\s"'$]+`,
  // &client_secret=…
  String.raw`((?:^[ +-]?|[?&"'\`])\w{0,20}${SECRET_NAME}=)[^&\s"'\`]+`,
  // https://user:…@host
  String.raw`(://[\w.%-]{1,80}:)[^\s/@"'\`]{1,200}(?=@)`,
  // token: '…', #access_token=… and Bearer …, where a digit tells a token from a name
  String.raw`(token${IS}${QUOTE}|[?#&]\w{0,20}token=|\b(?:Bearer|Basic) (?:["'] ?\+ ?["'])?)(?=[\w.~+/-]*\d)[\w.~+/=-]{8,}`,
].map((source) => new RegExp(source, 'gim'));

/** `{yourClientSecret}`, `${secret}`, `<secret>`, `YOUR_CLIENT_SECRET`. */
const PLACEHOLDER = /^(?:\$?\{.*\}|<.*>|YOUR_[A-Z_]+)$/;

/** Masks literal tokens and secrets. The length is kept, so columns still line up. */
export function maskSecrets(text: string): string {
  return NAMED_SECRETS.reduce(
    (partly, pattern) => partly.replace(pattern, maskValue),
    text.replace(TOKEN, (token) => MASK.repeat(token.length)),
  );
}

/** A value may stand on the line after its key. */
export function maskLine(line: string, above = ''): string {
  const key = above.slice(-100);
  return maskSecrets(`${key}\n${maskSecrets(line)}`).slice(key.length + 1);
}

function maskValue(match: string, name: string): string {
  return name + masked(match.slice(name.length));
}

/** Asterisks in place of a secret. A placeholder is none. */
export function masked(value: string): string {
  return PLACEHOLDER.test(value) ? value : value.replace(/[^\r\n]/g, MASK);
}
