import { useEffect, useState } from 'react';
import { loadIssues, saveSettings } from './api';

export function Newsletter({ userId }: { userId: string }) {
  const [issues, setIssues] = useState<string[]>([]);
  useEffect(() => {
    loadIssues().then(setIssues);
  }, []);

  return (
    <section>
      <ul>
        {issues.map((title) => (
          <li key={title}>{title}</li>
        ))}
      </ul>
      <button onClick={() => saveSettings(userId, { newsletter: true })}>Subscribe</button>
    </section>
  );
}
