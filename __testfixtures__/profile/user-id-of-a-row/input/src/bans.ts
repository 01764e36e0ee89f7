import { db } from 'some-orm';

export async function bannedId(): Promise<number> {
  const otherUser = await db.bans.findFirst();
  return otherUser.user_id;
}
