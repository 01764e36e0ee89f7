export const loadBoards = () => fetch('/api/v2/boards');
