import { Mailer } from 'some-mail-sdk';

export const mailer = new Mailer({ serverUrl: `${process.env.MAIL_HOST}/api/v2` });
