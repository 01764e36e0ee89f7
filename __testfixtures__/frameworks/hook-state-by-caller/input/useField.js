import { useState } from 'react';

export function useField() {
  const [value, setValue] = useState(null);
  const change = (next) => setValue(next);
  return [value, change];
}
